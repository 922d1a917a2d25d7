import type { IndexedRule } from "@orebac/evaluator";
import { DerivationTree } from "@orebac/grammar-generator";
import { type DraftPolicy, isWithin } from "@orebac/greedy";
import type { Evolution } from "./evolution.js";
import { countIdentities } from "./population.js";
import { GENERATIONS_PER_STEP, type Steps } from "./steps.js";

/** Mutates one rule of the policy, and keeps each mutant that makes the whole policy better. */
export function* improveRule(evolution: Evolution, policy: DraftPolicy, original: IndexedRule): Steps<void> {
  const { search, grammar, random, improvementOperators, parameters } = evolution;
  const { improvementGenerations, mutantReplacesRule, focusedImprovement, cumulativeImprovement } =
    parameters;
  const { judge } = search;
  const [seed = judge.covered(original)[0]] = policy.soleGrants(original);
  const context = evolution.contextFor(seed, focusedImprovement);
  let rule = original;
  let tree = DerivationTree.of(grammar, rule);
  let hasImproved = false;
  for (
    let generation = 1;
    generation <= improvementGenerations && !improvementOperators.isEmpty;
    generation++
  ) {
    if (generation % GENERATIONS_PER_STEP === 1) yield;
    if (evolution.isStopped || (generation >= improvementGenerations / 2 && !hasImproved)) break;
    const { operator, counts } = improvementOperators.draw(random);
    const offspring = operator.mutate(tree, context);
    const mutant = offspring?.toRule();
    if (!offspring || !mutant || countIdentities(mutant) > countIdentities(rule) || !judge.isValid(mutant))
      continue;
    counts.survived++;
    const replaced = policy.rules.filter(
      (other) =>
        (mutantReplacesRule && other === rule) || isWithin(judge.covered(other), judge.covered(mutant)),
    );
    if (search.cost([mutant]) >= search.cost(replaced) || !policy.canReplace(replaced, [mutant])) continue;
    policy.replace(replaced, [mutant]);
    counts.becameBest++;
    hasImproved = true;
    if (cumulativeImprovement) [rule, tree] = [mutant, offspring];
  }
}
