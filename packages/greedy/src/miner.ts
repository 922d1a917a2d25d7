import type { Factory, Miner, MiningProblem, Services } from "@orebac/plugin";
import type { Leads } from "@orebac/routes";
import { type GreedyOptions, mineGreedy } from "./greedy.js";

declare module "@orebac/plugin" {
  interface MiningProblem {
    /** If the classes come from tables, what their routes say of the ACL. The objects have those relations already. */
    readonly leads?: Leads;
  }
}

/** The options of the heuristics that the miners share. @internal */
export function heuristicsOf(
  services: Services,
  { limits, wsc, settings, onProgress, leads }: Omit<MiningProblem, "acl">,
): GreedyOptions {
  return {
    limits,
    wsc,
    onProgress,
    leads,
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
