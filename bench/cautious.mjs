// Drift with and without --cautious: on the case studies, which it was tuned on, and on generated datasets.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { studies } from "./case-studies.mjs";
import { corpus, mean, orebac, printTable, scratch, target } from "./measure.mjs";

const DATASETS = [
  "emr",
  "healthcare",
  "project-management",
  "university",
  "multi-tenant",
  "e-document",
  "workforce",
];

/** Mean drift in percent over an input's object models, each against the others. */
function driftOn(input, others, cautious) {
  const design = join(scratch, "cautious.json");
  const folder = join(scratch, `cautious-${input.name ?? input.dataset}-${cautious}`);
  const configurations = [{ algorithm: "cover", inputLimits: false, cautious }];
  writeFileSync(design, JSON.stringify({ inputs: [input], configurations, drift: others }));
  orebac("experiment", design, "-o", folder);
  const runs = readFileSync(join(folder, "runs.jsonl"), "utf8").trim().split("\n");
  const percent = (score) => 100 * mean(runs.map((line) => JSON.parse(line).scores[score]));
  return { grants: percent("wrongGrants"), denials: percent("wrongDenials") };
}

function compare(input, others) {
  const [plain, guarded] = [false, true].map((cautious) => driftOn(input, others, cautious));
  return {
    input: input.name ?? input.dataset,
    "wrong grants, %": plain.grants,
    "wrong denials, %": plain.denials,
    "cautious grants": guarded.grants,
    "cautious denials": guarded.denials,
  };
}

function onCaseStudies(folder) {
  return Object.entries(studies).map(([name, { prefix }]) => {
    const files = readdirSync(folder)
      .filter((file) => file.startsWith(prefix) && file.endsWith(".acl.csv"))
      .map((file) => ({
        paths: [join(folder, file.replace(".acl.csv", ".abac_txt"))],
        acl: join(folder, file),
      }));
    return compare({ name: `${name} files`, files }, files.length - 1);
  });
}

export function cautious() {
  const folder = corpus("case-studies");
  const generated = DATASETS.map((dataset) => compare({ dataset, models: 3 }, 3));
  const rows = [...(folder ? onCaseStudies(folder) : []), ...generated];
  printTable(rows);
  for (const row of rows) {
    target(`${row.input}, wrong grants, %`, row["cautious grants"], { atMost: 0.5 });
    target(`${row.input}, wrong denials, %`, row["cautious denials"], { atMost: 5 });
  }
}
