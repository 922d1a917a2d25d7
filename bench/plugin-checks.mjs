// What the checks on plugins cost: a file of each case study is mined by the same code, with them and without.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { studies } from "./case-studies.mjs";
import { corpus, printTable, target } from "./measure.mjs";

const REPEATS = 3;
const RUN = fileURLToPath(new URL("plugin-checks-run.mjs", import.meta.url));

/** The points whose built-ins come from a plugin. With none, the plugins are the four language extensions. */
const cases = {
  cover: undefined,
  greedy: ["miners", "ruleQualities", "policyQualities", "simplifications"],
  evolutionary: ["searchOperators", "improvementOperators", "fitnesses", "selections"],
};

/** The least of some runs of each side, taken in turns. */
function cpuSeconds(job) {
  const once = (isBare) => Number(execFileSync(process.execPath, [RUN, JSON.stringify({ ...job, isBare })]));
  const runs = Array.from({ length: REPEATS }, () => [once(true), once(false)]);
  const [bare, checked] = [0, 1].map((side) => Math.min(...runs.map((run) => run[side])));
  return { bare, checked, "cost, %": 100 * (checked / bare - 1) };
}

export function pluginChecks() {
  const folder = corpus("case-studies");
  if (!folder) return;
  const names = readdirSync(folder).filter((name) => name.endsWith(".acl.csv"));
  for (const { prefix, limits } of Object.values(studies)) {
    const name = names.find((each) => each.startsWith(prefix)).replace(".acl.csv", "");
    const rows = Object.entries(cases).map(([algorithm, points]) => ({
      file: name,
      algorithm,
      ...cpuSeconds({ file: join(folder, name), settings: { algorithm, ...limits }, points }),
    }));
    printTable(rows);
    for (const row of rows) target(`cost with ${row.algorithm}, %`, row["cost, %"], { atMost: 5 });
    console.log();
  }
}
