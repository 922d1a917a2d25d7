// Other engines on the exports of the datasets, case studies and applications; exports and the review page of a million grants.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { corpus, orebac, orebacAllowing, printTable, scratch, target } from "./measure.mjs";
import { tenantFiles } from "./scale.mjs";

const DATASETS = ["emr", "healthcare", "project-management", "university", "e-document", "workforce"];

/** Each input is its name, and then the arguments that load it. */
function datasets() {
  return DATASETS.map((name) => {
    orebac("generate", name, "-o", join(scratch, `${name}.oral`));
    return [name, join(scratch, `${name}.oral`)];
  });
}

function caseStudies() {
  const folder = corpus("case-studies");
  return (folder ? readdirSync(folder) : [])
    .filter((file) => file.endsWith(".acl.csv"))
    .map((file) => {
      const name = file.replace(".acl.csv", "");
      return [name, join(folder, `${name}.abac_txt`), "--acl", join(folder, file)];
    });
}

function firstOfEachStudy(inputs) {
  const studyOf = ([name]) => name.split("_")[0];
  return inputs.filter((input) => input === inputs.find((other) => studyOf(other) === studyOf(input)));
}

function applications() {
  const folder = corpus("apps");
  return (folder ? readdirSync(folder) : []).map((name) => [name, join(folder, name, "1")]);
}

function mined(args) {
  const policy = join(scratch, "mined.oral");
  orebac("mine", ...args, "-o", policy);
  return policy;
}

/** The counts of a check that passed. */
function agreement({ stderr }) {
  const found = /all (\S+) grants? and on (\S+) denials?/.exec(stderr);
  const [grants, denials] = (found?.slice(1) ?? []).map((text) => Number(text.replaceAll(",", "")));
  return found && { grants, denials };
}

/** A disagreement makes the command fail, and so ends the benchmark. */
export function cedar() {
  const rows = [...datasets(), ...caseStudies()].map(([input, ...args]) => {
    orebac("export", ...args, "--check");
    const run = orebac("export", ...args, "--policy", mined(args), "--check");
    return { input, ...agreement(run), seconds: run.seconds };
  });
  printTable(rows);
}

/** A refusal or a disagreement is printed, and leaves the other inputs to be measured. */
export function minedExports(to) {
  const inputs = [...applications(), ...datasets(), ...firstOfEachStudy(caseStudies())];
  const rows = inputs.flatMap(([input, ...args]) => {
    const policy = mined(args);
    const flags = ["--policy", policy, "--to", to, "--check", "--denials", 3000];
    const run = orebacAllowing([0, 1, 2], "export", ...args, ...flags);
    console.log(`${input}: ${run.stderr.match(/^checked: .*/m) ?? run.stderr.trim().split("\n").at(-1)}`);
    if (!agreement(run)) return [];
    const rules = readFileSync(policy, "utf8").match(/^permit /gm).length;
    return { input, rules, ...agreement(run), seconds: run.seconds };
  });
  console.log();
  if (rows.length > 0) printTable(rows);
  target("inputs with a refusal or a disagreement", inputs.length - rows.length, { atMost: 0 });
  target("fewest denials", Math.min(...rows.map(({ denials }) => denials)), { atLeast: 2000 });
}

/** For each target: the file of its data, and what starts one relationship or entity there. */
const DATA_FILES = {
  cedar: ["entities.json", /^ {2}\{/gm],
  spicedb: ["relationships.yaml", /^ {2}\S+#\S+@/gm],
  openfga: ["tuples.json", /^ {2}\{/gm],
};

export function millionExports() {
  const count = (file, pattern) => readFileSync(file, "utf8").match(pattern).length;
  const [small, large] = [50, 500].map((tenants) => {
    const { whole, acl } = tenantFiles(tenants);
    const [objects, grants] = [count(whole, /^object\(/gm), count(acl, /\n/g) - 1];
    return Object.entries(DATA_FILES).map(([to, [file, pattern]]) => {
      const folder = join(scratch, to);
      const { seconds, megabytes } = orebac("export", whole, "--to", to, "-o", folder);
      const written = count(join(folder, file), pattern);
      return { to, objects, grants, "relationships or entities": written, seconds, MB: megabytes };
    });
  });
  printTable([...small, ...large]);
  for (const { to, seconds } of large) target(`${to}, seconds`, seconds, { atMost: 30 });
}

export function page() {
  const { whole, objects, acl } = tenantFiles(500);
  const file = join(scratch, "report.html");
  const { seconds, megabytes } = orebac("report", objects, "--acl", acl, "--policy", whole, "-o", file);
  printTable([{ seconds, MB: megabytes }]);
  target("size of the page, MB", statSync(file).size / 1e6, { atMost: 5 });
}
