// What the checks on plugins cost: each case study is mined by the same code, with its guards and without.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { builtins } from "../packages/engine/dist/builtins.js";
import { Engine } from "../packages/engine/dist/index.js";
import { bundledExtensions } from "../packages/grammar/dist/extensions.js";
import { Language } from "../packages/model/dist/index.js";
import { studies } from "./case-studies.mjs";
import { corpus, printTable, target } from "./measure.mjs";

const REPEATS = Number(process.env.REPEATS ?? 3);

/** The built-ins are not guarded, until they are registered again as a plugin. */
const again = (...points) => ({
  name: "again",
  ...Object.fromEntries(
    points.map((point) => [point, builtins[point].map((each) => ({ ...each, replaces: true }))]),
  ),
});

/** The bundled extensions, marked as guarded already so that they run bare. */
function bareExtensions() {
  const [mark] = Object.getOwnPropertySymbols(Language.oral(...bundledExtensions).operators.at(-1));
  const bare = (piece) => ({ ...piece, [mark]: true });
  return bundledExtensions.map(({ name, ...points }) => ({
    name,
    ...Object.fromEntries(Object.entries(points).map(([point, pieces]) => [point, pieces.map(bare)])),
  }));
}

const cases = () => [
  { algorithm: "cover", guarded: "the four extensions", bare: bareExtensions(), checked: bundledExtensions },
  {
    algorithm: "greedy",
    guarded: "the miner, its qualities and its simplifications",
    checked: [again("miners", "ruleQualities", "policyQualities", "simplifications")],
  },
  {
    algorithm: "evolutionary",
    guarded: "all genetic operators, the fitness and the selection",
    checked: [again("searchOperators", "improvementOperators", "fitnesses", "selections")],
  },
];

async function cpuSeconds(file, settings) {
  const engine = await Engine.create({ ...settings, threads: 1 });
  const { acl } = await engine.load([`${file}.abac_txt`], { acl: `${file}.acl.csv` });
  const start = process.cpuUsage();
  await engine.mine(acl);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

export async function pluginChecks() {
  const folder = corpus("case-studies");
  if (!folder) return;
  const names = readdirSync(folder).filter((name) => name.endsWith(".acl.csv"));
  const inputs = Object.values(studies).map(({ prefix, limits }) => ({
    file: join(folder, names.find((name) => name.startsWith(prefix)).replace(".acl.csv", "")),
    limits,
  }));
  const rows = [];
  for (const { algorithm, guarded, ...sides } of cases()) {
    const total = { bare: 0, checked: 0 };
    for (const { file, limits } of inputs) {
      const times = { bare: [], checked: [] };
      for (let repeat = 0; repeat < REPEATS; repeat++)
        for (const side of repeat % 2 ? ["checked", "bare"] : ["bare", "checked"])
          times[side].push(await cpuSeconds(file, { algorithm, ...limits, plugins: sides[side] }));
      for (const side of Object.keys(total)) total[side] += Math.min(...times[side]);
    }
    rows.push({ algorithm, guarded, ...total, "cost, %": 100 * (total.checked / total.bare - 1) });
  }
  printTable(rows);
  for (const row of rows) target(`cost with ${row.algorithm}, %`, row["cost, %"], { atMost: 5 });
}
