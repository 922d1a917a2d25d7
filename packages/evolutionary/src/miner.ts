import { heuristicsOf } from "@orebac/greedy";
import { type Factory, type Miner, remarksOnStopping } from "@orebac/plugin";
import type { EvolutionDepartures } from "./departures.js";
import type { Generation } from "./evolution.js";
import { mineUntilStopped } from "./evolutionary.js";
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
    canStop: true,
    async mine(problem) {
      const remarks: string[] = [];
      const result = await mineUntilStopped(problem.acl, {
        ...heuristicsOf(services, problem),
        signal: problem.signal,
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
      return { ...result, remarks: [...remarksOnStopping(result.statistics), ...remarks] };
    },
  }),
};
