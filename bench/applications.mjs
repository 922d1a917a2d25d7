// Applications' own databases, mined with no flags and checked on another database of the same application.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { corpus, orebac, orebacAllowing, printTable, scratch, target } from "./measure.mjs";
import { widened } from "./wide-schema.mjs";

const SEEDS = [1, 2, 3, 4, 5];
const FORMS = ["CSV", "SQLite"];

/** The applications, and a function that makes a database of one in each form. Without the generator there are none. */
export function findApplications() {
  const generator = corpus("..", "apps.py");
  const isThere = generator !== undefined && existsSync(generator);
  if (generator && !isThere)
    console.log("skipped: there is no apps.py in the parent folder of OREBAC_CORPUS");
  const generate = (name, size, seed) => {
    const CSV = join(scratch, `${name}-${size}-${seed}`);
    const SQLite = `${CSV}.sqlite`;
    execFileSync("python3", [
      generator,
      name,
      CSV,
      "--size",
      `${size}`,
      "--seed",
      `${seed}`,
      "--sqlite",
      SQLite,
    ]);
    return { CSV, SQLite };
  };
  return { names: isThere ? readdirSync(corpus("apps")) : [], generate };
}

/** A command that fails misses a target, and leaves the other inputs to be measured. */
export function attempt(label, measure) {
  try {
    measure();
  } catch (error) {
    console.log(error.message);
    target(`${label}, commands that failed`, 1, { atMost: 0 });
  }
}

export const countRows = (csv) => Math.max(0, csv.trim().split("\n").length - 1);

function mineAndVerify(input, other, grants) {
  const policy = join(scratch, "application.oral");
  const { seconds } = orebac("mine", input, "-o", policy);
  const rules = readFileSync(policy, "utf8").match(/^permit /gm)?.length ?? 0;
  const { ids, standIns } = JSON.parse(orebac("mine", input, "--format", "json").stdout).summary.trust.weak;
  const wrong = countRows(orebacAllowing([0, 1], "verify", other, "--policy", policy).stdout);
  return {
    rules,
    "with ids": ids.rules.length + standIns.rules.length,
    "wrong, %": (100 * wrong) / grants,
    seconds,
  };
}

export function applications() {
  const { names, generate } = findApplications();
  for (const name of names) {
    const databases = SEEDS.map((seed) => generate(name, 1, seed));
    for (const form of FORMS) {
      const label = `${name} as ${form}`;
      attempt(label, () => {
        const rows = SEEDS.map((seed, i) => {
          const other = databases[(i + 1) % SEEDS.length];
          const grants = countRows(readFileSync(join(other.CSV, "acl.csv"), "utf8"));
          return { input: label, seed, ...mineAndVerify(databases[i][form], other[form], grants) };
        });
        console.log();
        printTable(rows);
        const worst = (column) => Math.max(...rows.map((row) => row[column]));
        target(`${label}, most rules`, worst("rules"), { atMost: 14 });
        target(`${label}, most rules with ids or stand-ins`, worst("with ids"), { atMost: 0 });
        target(`${label}, most wrong on another database, %`, worst("wrong, %"), { atMost: 0.5 });
        target(`${label}, most seconds`, worst("seconds"), { atMost: 3 });
      });
    }
  }
}

export function largeApplications() {
  const { names, generate } = findApplications();
  for (const name of names) {
    const databases = [10, 100].map((size) => ({ size, ...generate(name, size, 1) }));
    for (const form of FORMS) {
      const label = `${name} as ${form}`;
      attempt(label, () => {
        const [small, large] = databases.map((database) => {
          const { seconds, megabytes } = orebac(
            "mine",
            database[form],
            "-o",
            join(scratch, "application.oral"),
          );
          return { input: label, size: database.size, seconds, MB: megabytes };
        });
        console.log();
        printTable([small, large]);
        target(`${label}, seconds`, large.seconds, { atMost: 60 });
        target(`${label}, memory, MB`, large.MB, { atMost: 2048 });
        target(`${label}, time for ten times the input`, large.seconds / small.seconds, { atMost: 12 });
      });
    }
    for (const database of databases) for (const form of FORMS) rmSync(database[form], { recursive: true });
  }
}

/** Tables that no rule needs must not change the rules. */
export function wideSchemas() {
  const { names, generate } = findApplications();
  for (const name of names.filter((each) => ["expenses", "saas"].includes(each))) {
    attempt(name, () => {
      const { SQLite } = generate(name, 1, 1);
      const rulesIn = (policy) => policy.replace(/^expect class [^{]*\{[^}]*\}$/gm, "").trim();
      const plain = rulesIn(orebac("mine", SQLite).stdout);
      const rows = [15, 50, 400].map((tables) => {
        const wide = widened(SQLite, tables);
        const { stdout, seconds, megabytes } = orebac("mine", wide);
        rmSync(wide);
        return { input: name, tables, "same rules": rulesIn(stdout) === plain, seconds, MB: megabytes };
      });
      console.log();
      printTable(rows);
      target(`${name}, schemas with other rules`, rows.filter((row) => !row["same rules"]).length, {
        atMost: 0,
      });
      target(`${name} with 400 more tables, seconds`, rows.at(-1).seconds, { atMost: 45 });
      target(`${name} with 400 more tables, memory, MB`, rows.at(-1).MB, { atMost: 1536 });
    });
  }
}
