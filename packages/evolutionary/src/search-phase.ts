import type { GrantSet, IndexedRule } from "@orebac/evaluator";
import type { VariationContext } from "@orebac/genetic-operators";
import { DerivationTree } from "@orebac/grammar-generator";
import { candidateRules } from "@orebac/greedy";
import type { Evolution, Generation } from "./evolution.js";
import { type Find, Population } from "./population.js";
import { GENERATIONS_PER_STEP, type Steps } from "./steps.js";

/** The paper searches until the fittest rule is of use, which may be never. This many tries end that. */
const MOST_SEARCHES = 10;

/** Evolves rules for one seed, and gives one that is valid and covers something new. */
export function* searchRule(
  evolution: Evolution,
  seed: number,
  uncovered: GrantSet,
  onGeneration?: (generation: Generation) => void,
): Steps<IndexedRule> {
  const { effort, parameters } = evolution;
  for (let tries = 1; ; tries++) {
    const { fittest, bestUseful } = yield* evolve(evolution, seed, uncovered, onGeneration);
    const isLast = tries === MOST_SEARCHES || evolution.isStopped;
    const find = (parameters.bestUsefulRule || isLast ? bestUseful : fittest) as Find;
    effort.evaluationsToBest += find.evaluations;
    effort.generationsToBest += find.generation;
    if (find.isUseful) return find.rule;
  }
}

function* evolve(
  evolution: Evolution,
  seed: number,
  uncovered: GrantSet,
  onGeneration?: (generation: Generation) => void,
): Steps<Population> {
  const { random, selection, termination, searchOperators, effort } = evolution;
  const { searchGenerations, tournamentSize } = evolution.parameters;
  const context = evolution.contextFor(seed);
  const population = firstPopulation(evolution, seed, uncovered, context);
  const { members } = population;
  const search = ++effort.searches;
  const report = (): void =>
    onGeneration?.({
      search,
      generation: population.generation,
      fitness: members[0].fitness,
      mean: population.census.mean,
      diversity: population.census.diversity,
      evaluations: effort.evaluations,
      uncovered: uncovered.size,
    });
  const isDone = (): boolean =>
    termination.isDone(members, {
      generation: population.generation,
      generationOfBest: (population.fittest as Find).generation,
      evaluations: population.evaluations,
      searchGenerations,
    });
  report();
  yield;
  while (!searchOperators.isEmpty && !evolution.isStopped && !isDone()) {
    population.generation++;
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
    report();
    if (population.generation % GENERATIONS_PER_STEP === 0) yield;
  }
  return population;
}

function firstPopulation(
  evolution: Evolution,
  seed: number,
  uncovered: GrantSet,
  context: VariationContext,
): Population {
  const { search, grammar, initialization, parameters, unfocusedDeriver } = evolution;
  const population = new Population(evolution, uncovered);
  const candidates = [...candidateRules(search, seed, uncovered)].map((rule) => {
    // As it stands the candidate is valid, so the search has a result whatever its population holds.
    population.judge(rule);
    return DerivationTree.of(grammar, rule);
  });
  for (const tree of initialization.initialize(candidates, { ...context, parameters, unfocusedDeriver }))
    population.add(tree);
  return population;
}
