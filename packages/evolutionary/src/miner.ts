import { heuristicsOf } from "@orebac/greedy";
import type { Factory, Miner, Settings } from "@orebac/plugin";
import type { Generation } from "./evolution.js";
import { mineEvolutionary } from "./evolutionary.js";
import type { EvolutionParameters } from "./parameters.js";

declare module "@orebac/plugin" {
  interface Settings {
    readonly evolutionary?: Partial<EvolutionParameters>;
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
        selection: services.chosen("selections"),
        onGeneration: problem.onGeneration,
        onRemark: (remark) => remarks.push(remark),
      });
      return { ...result, remarks };
    },
  }),
};

/** The paper's ablation: single mutation and crossover only, with crossover still drawn one time in ten. */
export const classicPreset: Settings = {
  algorithm: "evolutionary",
  weights: { double: 0, action: 0, simplify: 0, "type-single": 0, "type-double": 0, crossover: 1 / 9 },
};
