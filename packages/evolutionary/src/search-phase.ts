import type { GrantSet, IndexedRule } from "@orebac/evaluator";
import type { Score } from "@orebac/metrics";
import type { Evolution } from "./evolution.js";
import { initialPopulation } from "./initial-population.js";

/** Evolves rules for one seed, and gives the fittest that is valid and covers something new. */
export function searchRule(
  evolution: Evolution,
  seed: number,
  uncovered: GrantSet,
  report?: (generation: number, fitness: Score) => void,
): IndexedRule {
  const { random, selection, searchOperators } = evolution;
  const { searchGenerations, tournamentSize } = evolution.parameters;
  const context = evolution.contextFor(seed);
  const population = initialPopulation(evolution, seed, uncovered, context);
  const { members } = population;
  report?.(0, members[0].fitness);
  for (let generation = 1; generation <= searchGenerations && !searchOperators.isEmpty; generation++) {
    const { operator, counts } = searchOperators.draw(random);
    const [first, second] = selection.select(members, "mutate" in operator ? 1 : 2, {
      random,
      tournamentSize,
    });
    const offspring =
      "mutate" in operator
        ? [operator.mutate(first.tree, context)]
        : operator.cross(first.tree, second.tree, context);
    for (const tree of offspring) {
      const rank = tree ? population.add(tree) : -1;
      if (rank >= 0) counts.survived++;
      if (rank === 0) counts.becameBest++;
    }
    report?.(generation, members[0].fitness);
  }
  return population.bestUseful as IndexedRule;
}
