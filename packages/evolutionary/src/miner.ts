import { heuristicsOf } from "@orebac/greedy";
import type { Factory, Miner } from "@orebac/plugin";
import type { EvolutionDepartures } from "./departures.js";
import type { Generation } from "./evolution.js";
import { mineEvolutionary } from "./evolutionary.js";
import type { EvolutionParameters } from "./parameters.js";

declare module "@orebac/plugin" {
  interface Settings {
    readonly evolutionary?: Partial<EvolutionParameters & EvolutionDepartures>;
  }
  interface MiningHooks {
    /** Told of each generation of an evolutionary search. */
    readonly onGeneration?: (generation: Generation) => void;
  }
}

export const evolutionaryMiner: Factory<Miner> = {
  name: "evolutionary",
  create: (services) => ({
    name: "evolutionary",
    mine(problem) {
      const remarks: string[] = [];
      const result = mineEvolutionary(problem.acl, {
        ...heuristicsOf(services, problem),
        random: services.random,
        parameters: problem.settings.evolutionary,
        searchOperators: services.all("searchOperators"),
        improvementOperators: services.all("improvementOperators"),
        fitness: services.chosen("fitnesses"),
        initialization: services.chosen("initializations"),
        selection: services.chosen("selections"),
        survival: services.chosen("survivals"),
        termination: services.chosen("terminations"),
        onGeneration: problem.onGeneration,
        onRemark: (remark) => remarks.push(remark),
      });
      return { ...result, remarks };
    },
  }),
};
