import { counted, InputError, quote } from "@orebac/model";
import type { Configuration } from "./design.js";
import { groupRuns } from "./measures.js";
import type { Run } from "./run.js";

/** The configuration with no generations, so that each rule is the best of an initial population. */
export function asControl(configuration: Configuration): Configuration {
  const { name, algorithm = "evolutionary", evolutionary } = configuration;
  if (algorithm !== "evolutionary")
    throw new InputError(
      `the configuration ${quote(name ?? algorithm)} cannot be a control: only the evolutionary miner has generations`,
    );
  return {
    ...configuration,
    algorithm,
    evolutionary: { ...evolutionary, searchGenerations: 0, improvementGenerations: 0 },
  };
}

/** Names each input on which the runs of controls leave evolution nothing to find. */
export function controlWarnings(runs: readonly Run[]): string[] {
  return groupRuns(runs, "input", "size", "configuration").flatMap((group) => {
    const models = groupRuns(group, "model");
    const solved = models.filter((seeds) => seeds.every(matchesReference)).length;
    if (solved === 0) return [];
    const { input, size, configuration } = group[0];
    const where = size === undefined ? input : `${input}, N = ${size}`;
    return `${where}: the control ${quote(configuration as string)} already matches the reference on ${solved} of ${counted(models.length, "object model")}; there, no operator can show that it helps`;
  });
}

function matchesReference({ scores }: Run): boolean {
  return scores?.syntactic === 1 && scores.semantic === 1;
}
