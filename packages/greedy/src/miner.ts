import type { Factory, Miner, MiningProblem, Services } from "@orebac/plugin";
import { type GreedyOptions, mineGreedy } from "./greedy.js";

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
    departures: settings.greedy,
    ruleQuality: services.chosen("ruleQualities"),
    policyQuality: services.chosen("policyQualities"),
    simplifications: services.all("simplifications"),
  };
}

export const greedyMiner: Factory<Miner> = {
  name: "greedy",
  create: (services) => ({
    name: "greedy",
    mine(problem) {
      const remarks: string[] = [];
      const rules = mineGreedy(problem.acl, {
        ...heuristicsOf(services, problem),
        onRemark: (remark) => remarks.push(remark),
      });
      return { rules, remarks };
    },
  }),
};
