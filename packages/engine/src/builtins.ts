import { coverMiner } from "@orebac/cover";
import {
  evolutionaryMiner,
  fittestSurvival,
  generationsTermination,
  seededInitialization,
  tournamentSelection,
} from "@orebac/evolutionary";
import { builtinLogReadings, builtinReaders, builtinWriters } from "@orebac/formats";
import { improvementOperators, searchOperators } from "@orebac/genetic-operators";
import { builtinSimplifications, greedyMiner } from "@orebac/greedy";
import { coveragePerSize, disjointFitness, leastWsc, overlappingFitness } from "@orebac/metrics";
import { oralParts } from "@orebac/model";
import type { Plugin } from "@orebac/plugin";

/** Registered as any other plugin is. At a point that takes one contribution, the first is the default. */
export const builtins: Plugin = {
  name: "built-in",
  ...oralParts,
  miners: [coverMiner, greedyMiner, evolutionaryMiner],
  simplifications: builtinSimplifications,
  ruleQualities: [coveragePerSize],
  policyQualities: [leastWsc],
  searchOperators,
  improvementOperators,
  fitnesses: [overlappingFitness, disjointFitness],
  initializations: [seededInitialization],
  selections: [tournamentSelection],
  survivals: [fittestSurvival],
  terminations: [generationsTermination],
  readers: builtinReaders,
  writers: builtinWriters,
  logReadings: builtinLogReadings,
};
