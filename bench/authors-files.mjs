// The experiment command on the authors' own files, for the figures that the other suites lack: spread and drift.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { studies } from "./case-studies.mjs";
import { corpus, mean, orebac, scratch, target } from "./measure.mjs";

/** The runs of these configurations on the 13 files, each with drift onto all the files of its study. */
function runOnAuthorsFiles(folder, name, configurations) {
  const inputs = Object.entries(studies).map(([study, { prefix, limits }]) => ({
    name: study,
    limits,
    files: readdirSync(folder)
      .filter((file) => file.startsWith(prefix) && file.endsWith(".acl.csv"))
      .map((file) => join(folder, file.replace(".acl.csv", "")))
      .map((path) => ({
        paths: [`${path}.abac_txt`],
        acl: `${path}.acl.csv`,
        reference: `${path}.simplified.abac_txt`,
      })),
  }));
  const design = join(scratch, `${name}.json`);
  writeFileSync(design, JSON.stringify({ inputs, configurations, drift: 9 }));
  console.log(orebac("experiment", design, "-o", join(scratch, name), "--format", "markdown").stdout);
  return join(scratch, name, "runs.jsonl");
}

/** Both miners as published and by default, and the paper's ablation. */
export function authors() {
  const folder = corpus("case-studies");
  if (folder)
    runOnAuthorsFiles(folder, "authors", [
      { name: "evolutionary, paper", algorithm: "evolutionary", preset: "paper" },
      { name: "paper-classic", preset: "paper-classic" },
      { name: "evolutionary", algorithm: "evolutionary" },
      { name: "greedy, paper", algorithm: "greedy", preset: "paper" },
      { name: "greedy", algorithm: "greedy" },
    ]);
}

export function drift() {
  const folder = corpus("case-studies");
  if (!folder) return;
  const journal = runOnAuthorsFiles(folder, "drift", [{ algorithm: "cover", inputLimits: false }]);
  const runs = readFileSync(journal, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const goals = {
    workforce: { wrongGrants: 1.3, wrongDenials: 1.7 },
    "e-document": { wrongGrants: 2.9, wrongDenials: 0.7 },
  };
  for (const [study, { wrongGrants, wrongDenials }] of Object.entries(goals)) {
    const own = runs.filter(({ input }) => input === study);
    const percent = (name) => 100 * mean(own.map(({ scores }) => scores[name]));
    target(`${study}: wrong grants, %`, percent("wrongGrants"), { atMost: wrongGrants });
    target(`${study}: wrong denials, %`, percent("wrongDenials"), { atMost: wrongDenials });
  }
}
