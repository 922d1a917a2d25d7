// SQL that is exported from one database, run on another of the same application and compared with `orebac acl` there.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createJiti } from "jiti";
import { findApplications } from "./applications.mjs";
import { corpus, orebac, printTable, scratch, target } from "./measure.mjs";

/** For each action and class: the users whose lists are asked for, and the grants and the denials checked for each. */
const SAMPLED = 3;

const here = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const load = (path) => import(here(`packages/${path}`));
export const support = (name) =>
  createJiti(import.meta.url).import(here(`packages/export-sql/test/${name}.ts`));

function mined(name, ...input) {
  const policy = join(scratch, `${name}.oral`);
  orebac("mine", ...input, "-o", policy);
  return policy;
}

/** The application's true policy, with the reading that it has on this input. */
function pinned(name, ...input) {
  const policy = join(scratch, `${name}-true.oral`);
  const corrections = [here(`test/real/${name}.reading.oral`)].filter(existsSync);
  orebac("describe", ...corrections, ...input, "--policy", here(`test/real/${name}.oral`), "-o", policy);
  return policy;
}

export function madeUpCases() {
  const clinics = [1, 2].map((seed) => {
    const file = join(scratch, `clinic-${seed}.sqlite`);
    execFileSync(process.execPath, [here("examples/make-clinic.mjs"), file, `${seed}`]);
    return file;
  });
  const { names, generate } = findApplications();
  const pairs = names.map((name) => [name, [1, 2].map((seed) => generate(name, 1, seed).SQLite)]);
  return [["clinic", clinics], ...pairs].map(([name, files]) => ({
    name,
    files,
    policy: () => mined(name, files[0]),
  }));
}

function realCases() {
  const folder = corpus("real");
  return (folder && existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [])
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) => {
      const files = ["1", "2"].map((each) => join(folder, name, each, "app.sqlite"));
      const acl = ["--acl", join(folder, name, "1", "acl.csv")];
      return [
        { name: `${name}, true`, files, policy: () => pinned(name, files[0], ...acl) },
        { name: `${name}, mined`, files, policy: () => mined(name, files[0], ...acl) },
      ];
    });
}

async function read(input, policy) {
  const { loadDataset } = await load("formats/dist/index.js");
  const loaded = await loadDataset([input], { policy, onlyForPolicy: true, withoutAcl: true });
  return { objects: loaded.objects, rules: loaded.policy, source: loaded.source() };
}

/** SQLite has the file itself. A server gets the tables that the policy reads. */
export async function databaseOf(engine, dialect, file, policy) {
  if (dialect === "sqlite") return engine.create([], readFileSync(file));
  const { copyStatements } = await load("export-sql/dist/check/copy.js");
  const { compilePolicy } = await load("export-sql/dist/compile/policy.js");
  return engine.create(copyStatements(compilePolicy(await read(file, policy), dialect).tables, dialect));
}

/** `choose` picks among the engines. */
async function measure(cases, choose) {
  const [{ ENGINES }, { wrongLookups }] = await Promise.all(["engines", "lookups"].map(support));
  const { Evaluator } = await load("evaluator/dist/index.js");
  const { seededRandom } = await load("model/dist/index.js");
  const { compilePolicy } = await load("export-sql/dist/compile/policy.js");

  async function compare(engine, dialect, files, policy) {
    const own = (await databaseOf(engine, dialect, files[0], policy)).location();
    const other = await databaseOf(engine, dialect, files[1], policy);
    const folder = join(scratch, "sql", `${performance.now()}`);
    const exported = orebac("export", own, "--policy", policy, "--to", dialect, "-o", folder);
    const expected = new Set(orebac("acl", files[1], "--policy", policy).stdout.trim().split("\n").slice(1));
    await other.run(readFileSync(join(folder, "grants.sql"), "utf8"));
    const start = performance.now();
    const given = (await other.rows("SELECT * FROM orebac_grants")).map((row) => row.join(","));
    const seconds = (performance.now() - start) / 1000;
    const agreed = new Set(given.filter((row) => expected.has(row))).size;

    const { objects, rules } = await read(files[1], policy);
    const { lookups } = compilePolicy(await read(own, policy), dialect);
    const random = seededRandom(1);
    const acl = new Evaluator(objects).grants(rules);
    const wrong = await wrongLookups(other, lookups, acl, (some) => random.sample(some, SAMPLED));
    for (const each of wrong.slice(0, 1)) console.log(each);
    return {
      grants: expected.size,
      extra: given.length - agreed,
      missing: expected.size - agreed,
      "wrong lookups": wrong.length,
      "export, s": exported.seconds,
      "view, s": seconds,
    };
  }

  const policies = cases.map(({ policy }) => policy());
  for (const { name, dialect, isInstalled, start } of ENGINES.filter(choose)) {
    if (!isInstalled) console.log(`skipped: ${name} is not installed`);
    if (!isInstalled || cases.length === 0) continue;
    const engine = await start();
    const rows = [];
    for (const [i, { name: input, files }] of cases.entries()) {
      try {
        rows.push({ input, engine: name, ...(await compare(engine, dialect, files, policies[i])) });
      } catch (error) {
        console.log(`${input} in ${name}: ${error.message}`);
      }
    }
    await engine.stop();
    if (rows.length > 0) printTable(rows);
    const wrong = rows.reduce((sum, row) => sum + row.extra + row.missing + row["wrong lookups"], 0);
    target(`${name}, policies that were refused or failed`, cases.length - rows.length, { atMost: 0 });
    target(`${name}, wrong grants and lookups`, wrong, { atMost: 0 });
  }
}

export const sqlExportSuites = {
  "sql-exports": () => measure(madeUpCases(), () => true),
  "sql-exports-real": () => measure(realCases(), ({ dialect }) => dialect === "sqlite"),
};
