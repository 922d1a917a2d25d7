import { builtinReaders, builtinWriters } from "@orebac/formats";
import { builtinSimplifications, type GreedyOptions, mineGreedy } from "@orebac/greedy";
import { coveragePerSize } from "@orebac/metrics";
import { oralParts } from "@orebac/model";
import type { Factory, Plugin, Services } from "@orebac/plugin";
import type { Miner, MiningProblem } from "./miner.js";

/** The options of the heuristics that the miners share. */
export function heuristicsOf(
  services: Services,
  { limits, wsc, settings, onProgress }: Omit<MiningProblem, "acl">,
): GreedyOptions {
  return {
    limits,
    wsc,
    onProgress,
    maxExhaustiveConjuncts: settings.mcse,
    ruleQuality: services.chosen("ruleQualities"),
    simplifications: services.all("simplifications"),
  };
}

const greedy: Factory<Miner> = {
  name: "greedy",
  create: (services) => ({
    name: "greedy",
    mine: (problem) => ({ rules: mineGreedy(problem.acl, heuristicsOf(services, problem)) }),
  }),
};

/** Registered as any other plugin is. At a point that takes one contribution, the first is the default. */
export const builtins: Plugin = {
  name: "built-in",
  ...oralParts,
  miners: [greedy],
  simplifications: builtinSimplifications,
  ruleQualities: [coveragePerSize],
  readers: builtinReaders,
  writers: builtinWriters,
};
