// Each miner on the authors' 13 case-study files: it gets the objects and the ACL, never the rules.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { corpus, mean, orebac, printTable, scratch, target } from "./measure.mjs";

/** Each study's file names, and the path limits that the paper gives it. */
export const studies = {
  workforce: { prefix: "eWorkforce", limits: { mspl: 3, mrpl: 3, sped: 0, rped: 2, mtpl: 5 } },
  "e-document": { prefix: "e-doc", limits: { mspl: 4, mrpl: 4, sped: 0, rped: 0, mtpl: 4 } },
};

export const paperLimits = (study) =>
  Object.entries(studies[study].limits).flatMap(([name, limit]) => [`--${name}`, limit]);

/** The rows of expected.csv: each file's sizes, and the results of the authors' decision-tree miner, "the peer". */
function expectations(folder) {
  const [header, ...rows] = readFileSync(join(folder, "expected.csv"), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows.map((cells) =>
    Object.fromEntries(header.map((name, i) => [name, i ? Number(cells[i]) : cells[i]])),
  );
}

function mineFile(folder, expected, flags) {
  const path = (ending) => join(folder, expected.file + ending);
  const [objects, policy] = [join(scratch, "objects.abac_txt"), join(scratch, "mined.abac_txt")];
  writeFileSync(objects, readFileSync(path(".abac_txt"), "utf8").replace(/^rule\(.*$/gm, ""));
  const { seconds, megabytes } = orebac("mine", objects, "--acl", path(".acl.csv"), "-o", policy, ...flags);
  orebac("verify", objects, "--acl", path(".acl.csv"), "--policy", policy);
  const reference = path(".simplified.abac_txt");
  const scores = JSON.parse(
    orebac("compare", objects, "--policy", policy, "--reference", reference, "--json").stdout,
  );
  return {
    file: expected.file,
    WSC: scores.policy.wsc,
    syntactic: scores.syntacticSimilarity,
    semantic: scores.semanticSimilarity,
    seconds,
    speedup: expected.peer_cpu_seconds / seconds,
    MB: megabytes,
  };
}

/** Mines a study's files, prints them, and holds their means and worst cases against `goals`. */
function measure(folder, study, title, flags, goals) {
  const files = expectations(folder).filter(({ file }) => file.startsWith(studies[study].prefix));
  const rows = files.map((expected) => mineFile(folder, expected, flags));
  const column = (name) => rows.map((row) => row[name]);
  const means = Object.fromEntries(Object.keys(rows[0]).map((name) => [name, mean(column(name))]));
  console.log(`${study}, ${title}\n`);
  printTable([...rows, { ...means, file: "mean" }]);
  target("mean WSC", means.WSC, { atMost: goals.WSC });
  for (const name of ["syntactic", "semantic"]) {
    if (goals[name]) target(`mean ${name} similarity`, means[name], { atLeast: goals[name] });
  }
  target("least speed-up over the peer", Math.min(...column("speedup")), { atLeast: goals.speedup });
  target("most memory, MB", Math.max(...column("MB")), { atMost: goals.MB });
  console.log();
  return { means, rows, files };
}

function greedy() {
  const folder = corpus("case-studies");
  if (!folder) return;
  const cost = { speedup: 50, MB: 300 };
  const goals = {
    workforce: { WSC: 205, syntactic: 0.82, semantic: 0.91 },
    "e-document": { WSC: 368, syntactic: 0.84, semantic: 0.77 },
  };
  for (const study of Object.keys(studies)) {
    const flags = ["--algorithm", "greedy"];
    const { means } = measure(folder, study, "the paper's limits", [...flags, ...paperLimits(study)], {
      ...goals[study],
      ...cost,
    });
    measure(folder, study, "no limits given", flags, { WSC: 1.02 * means.WSC, ...cost });
  }
}

function evolutionary() {
  const folder = corpus("case-studies");
  if (!folder) return;
  const goals = {
    workforce: { WSC: 181, syntactic: 0.93, semantic: 0.96 },
    "e-document": { WSC: 260, syntactic: 0.92, semantic: 0.93 },
  };
  for (const study of Object.keys(studies)) {
    const flags = ["--algorithm", "evolutionary", ...paperLimits(study)];
    measure(folder, study, "the paper's limits", flags, { ...goals[study], speedup: 25, MB: 400 });
  }
}

function cover() {
  const folder = corpus("case-studies");
  if (!folder) return;
  const goals = {
    workforce: { WSC: 181, syntactic: 0.96, semantic: 0.98 },
    "e-document": { WSC: 248, syntactic: 0.94, semantic: 0.96 },
  };
  for (const study of Object.keys(studies)) {
    const { means, rows, files } = measure(folder, study, "default options", [], {
      ...goals[study],
      speedup: 100,
      MB: 300,
    });
    const worst = (column) => Math.max(...rows.map(({ WSC }, i) => WSC / files[i][column]));
    target("WSC over the peer's, at worst", worst("peer_wsc"), { atMost: 0.999 });
    target("WSC over the simplified original's, at worst", worst("simplified_wsc"), { atMost: 1.02 });
    const listing = mean(files.map(({ file }) => orebac("acl", join(folder, `${file}.abac_txt`)).seconds));
    console.log(`mining takes ${(means.seconds / listing).toFixed(1)} times as long as "orebac acl"\n`);
  }
}

export const caseStudySuites = { cover, greedy, evolutionary };
