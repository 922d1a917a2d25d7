// What each departure from the paper buys: a miner's defaults with that one undone, on the 13 case-study files.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { studies } from "./case-studies.mjs";
import { corpus, mean, printTable } from "./measure.mjs";

/** Each row's miner, name and settings. The options come from the preset, so that none is left out. */
function variants({ greedy, evolutionary, use, weights }) {
  const undone = (algorithm, options) =>
    Object.keys(options).map((name) => [algorithm, name, { [algorithm]: { [name]: false } }]);
  return [
    ["greedy", "default", {}],
    // This one acts only where no MRPL is given, so the next row is its default.
    ...undone("greedy", greedy).map(([miner, name, settings]) => [
      miner,
      name,
      name === "secondMrpl" ? { ...settings, mrpl: undefined } : settings,
    ]),
    ["greedy", "default, no MRPL", { mrpl: undefined }],
    // Three seeds of the default show how much of a difference is chance.
    ...[1, 2, 3].map((seed) => ["evolutionary", `default, seed ${seed}`, { seed }]),
    ["evolutionary", "overlapping", { use }],
    ["evolutionary", "widen", { weights }],
    ...undone("evolutionary", evolutionary),
  ];
}

/** The engine checks that each result is exact. */
async function measure(Engine, files, settings) {
  const runs = [];
  for (const { acl, objects, reference } of files) {
    const engine = await Engine.create({ seed: 1, ...settings });
    const start = process.cpuUsage();
    const { rules, wsc } = await engine.mine(acl);
    const seconds = process.cpuUsage(start).user / 1e6;
    runs.push({ wsc, seconds, semantic: engine.compare(objects, rules, reference).semanticSimilarity });
  }
  const of = (name) => mean(runs.map((run) => run[name]));
  return { WSC: of("wsc"), semantic: of("semantic"), "CPU seconds": of("seconds") };
}

export async function departures() {
  const folder = corpus("case-studies");
  if (!folder) return;
  const { Engine } = await import("../packages/engine/dist/index.js");
  const paper = await Engine.create({ preset: "paper-literal" });
  for (const [study, { prefix, limits }] of Object.entries(studies)) {
    const files = [];
    for (const name of readdirSync(folder).filter(
      (each) => each.startsWith(prefix) && each.endsWith(".acl.csv"),
    )) {
      const path = (ending) => join(folder, name.replace(".acl.csv", ending));
      const { acl, objects } = await paper.load([path(".abac_txt")], { acl: path(".acl.csv") });
      files.push({
        acl,
        objects,
        reference: (await paper.loadRules(path(".simplified.abac_txt"), objects)).rules,
      });
    }
    const rows = [];
    for (const [algorithm, undone, settings] of variants(paper.settings)) {
      rows.push({
        algorithm,
        undone,
        ...(await measure(Engine, files, { algorithm, ...limits, ...settings })),
      });
    }
    console.log(`${study}\n`);
    printTable(rows);
  }
}
