import type { ConditionAtom, IndexedRule } from "@orebac/evaluator";
import { compareScores } from "@orebac/metrics";
import { compareScalars, isIdentityCondition, membersOf } from "@orebac/model";
import type { Search } from "../search.js";
import type { Simplification } from "../simplify.js";

/** Takes one atom out of a rule. */
type Removal = (rule: IndexedRule) => IndexedRule;

/** Constraints are few, but a plugin's operators could make their subsets too many. */
const MAX_EXHAUSTIVE_CONSTRAINTS = 8;

/** (1) Removes conjuncts while the rule stays valid, and joins those that are left where their operator can. */
export const removeConjuncts: Simplification = {
  name: "remove-conjuncts",
  simplify: (rule, { search }) => {
    const removals = (["subjectCondition", "resourceCondition"] as const)
      .flatMap((part) => rule[part].map((atom) => ({ part, atom })))
      .sort((a, b) => compareConjuncts(b.atom, a.atom))
      .map(
        ({ part, atom }): Removal =>
          (from) => ({ ...from, [part]: from[part].filter((other) => other !== atom) }),
      );
    const best = removeBest(search, rule, removals, search.maxExhaustiveConjuncts);
    const subjectCondition = search.evaluator.conjoin(best.subjectCondition);
    const resourceCondition = search.evaluator.conjoin(best.resourceCondition);
    const isShorter = subjectCondition.length + resourceCondition.length < removals.length;
    return isShorter ? { ...best, subjectCondition, resourceCondition } : undefined;
  },
};

/** (2) Removes atomic constraints while the rule stays valid. */
export const removeConstraints: Simplification = {
  name: "remove-constraints",
  simplify: (rule, { search }) => {
    const removals = [...rule.constraint]
      .sort(
        (a, b) => search.wsc.ofConstraint(b, rule.subjectType) - search.wsc.ofConstraint(a, rule.subjectType),
      )
      .map(
        (atom): Removal =>
          (from) => ({ ...from, constraint: from.constraint.filter((other) => other !== atom) }),
      );
    const few = search.departures.boundedSearch ? MAX_EXHAUSTIVE_CONSTRAINTS : Infinity;
    return removeBest(search, rule, removals, few);
  },
};

/** Q_ac: conjuncts with more constants, then with longer paths, then on the bare id, are greater. */
function compareConjuncts(a: ConditionAtom, b: ConditionAtom): number {
  return (
    membersOf(a.value).length - membersOf(b.value).length ||
    a.path.length - b.path.length ||
    Number(isIdentityCondition(a)) - Number(isIdentityCondition(b)) ||
    compareScalars(a.path.join("."), b.path.join("."))
  );
}

/** Tries every subset of a few removals, and many removals one after the other. */
function removeBest(
  search: Search,
  rule: IndexedRule,
  removals: readonly Removal[],
  few: number,
): IndexedRule {
  const { judge } = search;
  if (removals.length > few) {
    return removals.reduce((current, remove) => {
      const shorter = remove(current);
      return judge.isValid(shorter) ? shorter : current;
    }, rule);
  }
  let best = { rule, score: search.quality(rule) };
  // Removing more cannot make an invalid rule valid, so an invalid one ends its branch.
  const explore = (current: IndexedRule, from: number): void => {
    for (let i = from; i < removals.length; i++) {
      const shorter = removals[i](current);
      if (!judge.isValid(shorter)) continue;
      const score = search.quality(shorter);
      if (best.rule === rule || compareScores(score, best.score) > 0) best = { rule: shorter, score };
      explore(shorter, i + 1);
    }
  };
  explore(rule, 0);
  return best.rule;
}
