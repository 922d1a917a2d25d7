import { mineEvolutionary, tournamentSelection } from "@orebac/evolutionary";
import { builtinReaders, builtinWriters } from "@orebac/formats";
import { improvementOperators, searchOperators } from "@orebac/genetic-operators";
import { builtinSimplifications, type GreedyOptions, mineGreedy } from "@orebac/greedy";
import { coveragePerSize, disjointFitness, leastWsc, overlappingFitness } from "@orebac/metrics";
import { oralParts } from "@orebac/model";
import type { Factory, Plugin, Services } from "@orebac/plugin";
import { cover } from "./cover-miner.js";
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
    policyQuality: services.chosen("policyQualities"),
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

const evolutionary: Factory<Miner> = {
  name: "evolutionary",
  create: (services) => ({
    name: "evolutionary",
    mine: (problem) =>
      mineEvolutionary(problem.acl, {
        ...heuristicsOf(services, problem),
        random: services.random,
        parameters: problem.settings.evolutionary,
        searchOperators: services.all("searchOperators"),
        improvementOperators: services.all("improvementOperators"),
        fitness: services.chosen("fitnesses"),
        selection: services.chosen("selections"),
        onGeneration: problem.onGeneration,
      }),
  }),
};

/** Registered as any other plugin is. At a point that takes one contribution, the first is the default. */
export const builtins: Plugin = {
  name: "built-in",
  ...oralParts,
  miners: [cover, greedy, evolutionary],
  simplifications: builtinSimplifications,
  ruleQualities: [coveragePerSize],
  policyQualities: [leastWsc],
  searchOperators,
  improvementOperators,
  fitnesses: [overlappingFitness, disjointFitness],
  selections: [tournamentSelection],
  readers: builtinReaders,
  writers: builtinWriters,
};
