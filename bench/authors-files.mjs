// The experiment command on the authors' own files, for the figures that the other suites lack: spread and drift.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { studies } from "./case-studies.mjs";
import { corpus, mean, orebac, scratch, target } from "./measure.mjs";

/** The runs of these configurations on the 13 files, each with drift onto all the files of its study. */
function runOnAuthorsFiles(folder, name, configurations, seeds = [1]) {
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
  writeFileSync(design, JSON.stringify({ inputs, configurations, seeds, drift: 9 }));
  console.log(orebac("experiment", design, "-o", join(scratch, name), "--format", "markdown").stdout);
  return readFileSync(join(scratch, name, "runs.jsonl"), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** How far below the paper's a similarity of the evolutionary miner may be. */
const MARGIN = 0.015;

/** The evolutionary goals are the paper's figures. The greedy ones are near what the preset gives, so that a change shows. */
const BASELINES = [
  ["workforce", "greedy, paper", { wsc: 205, syntactic: 0.82, semantic: 0.91 }],
  ["e-document", "greedy, paper", { wsc: 360, syntactic: 0.85, semantic: 0.78 }],
  ["workforce", "evolutionary, paper", { wsc: 185, syntactic: 0.92 - MARGIN, semantic: 0.96 - MARGIN }],
  ["e-document", "evolutionary, paper", { wsc: 326, syntactic: 0.9 - MARGIN, semantic: 0.86 - MARGIN }],
];

/** Both miners as published and by default, the paper's ablation, and its fitness as printed. */
export function authors() {
  const folder = corpus("case-studies");
  if (!folder) return;
  const evolutionary = [
    { name: "evolutionary, paper", algorithm: "evolutionary", preset: "paper" },
    { name: "paper-classic", preset: "paper-classic" },
    { name: "paper-literal", preset: "paper-literal" },
    { name: "evolutionary", algorithm: "evolutionary" },
  ];
  const greedy = [
    { name: "greedy, paper", algorithm: "greedy", preset: "paper" },
    { name: "greedy", algorithm: "greedy" },
  ];
  const runs = [
    ...runOnAuthorsFiles(folder, "authors-evolutionary", evolutionary, [1, 2, 3]),
    ...runOnAuthorsFiles(folder, "authors-greedy", greedy),
  ];
  for (const [study, miner, goals] of BASELINES) {
    const own = runs.filter(({ input, configuration }) => input === study && configuration === miner);
    for (const [name, goal] of Object.entries(goals)) {
      const bound = name === "wsc" ? { atMost: goal } : { atLeast: goal };
      target(`${study}, ${miner}: ${name}`, mean(own.map(({ scores }) => scores[name])), bound);
    }
  }
}

export function drift() {
  const folder = corpus("case-studies");
  if (!folder) return;
  const runs = runOnAuthorsFiles(folder, "drift", [{ algorithm: "cover", inputLimits: false }]);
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
