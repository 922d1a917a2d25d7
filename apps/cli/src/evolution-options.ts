import { defaultParameters, type EvolutionParameters } from "@orebac/evolutionary";
import type { Command } from "commander";
import { probability, wholeNumber } from "./values.js";

const PARAMETERS: Record<
  keyof EvolutionParameters,
  readonly [help: string, parse: (text: string) => number]
> = {
  populationSize: ["rules in a population", wholeNumber(1, 100_000)],
  searchGenerations: ["generations of each search", wholeNumber(0)],
  tournamentSize: ["rules in a tournament", wholeNumber(1)],
  improvementGenerations: ["tries at improving each rule", wholeNumber(0)],
  greedyShare: ["share of a population that starts from greedy candidates", probability],
  variantConjuncts: ["most conjuncts in a candidate's variant", wholeNumber(1)],
  variantConstraints: ["most constraints in a candidate's variant", wholeNumber(1)],
  ownTypeProbability: ["chance that a random rule has the seed's own type", probability],
};

const names = Object.keys(PARAMETERS) as (keyof EvolutionParameters)[];

/** A flag for each parameter of the evolutionary miner. */
export function withEvolutionParameters(target: Command): Command {
  for (const name of names) {
    const [help, parse] = PARAMETERS[name];
    const flag = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    target.option(`--${flag} <n>`, `${help} (default: ${defaultParameters[name]})`, parse);
  }
  return target;
}

export function parametersOf(flags: Partial<EvolutionParameters>): Partial<EvolutionParameters> {
  return Object.fromEntries(names.map((name) => [name, flags[name]]));
}
