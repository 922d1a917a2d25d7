import type { ConditionAtom, ConstraintAtom, GrantSet, IndexedPath, IndexedRule } from "@orebac/evaluator";
import { compareScores } from "@orebac/metrics";
import type { Search } from "./search.js";

/** The recursion is exponential in the candidate constraints, so it stops branching after this many tries. */
const MAX_TRIES = 2000;

/**
 * generalizeRule: swaps conjuncts for constraints on the same paths, for as long as the rule stays valid, and
 * returns the best rule met.
 */
export function generalizeRule(
  search: Search,
  rule: IndexedRule,
  candidates: readonly ConstraintAtom[],
  uncovered: GrantSet,
): IndexedRule {
  let best = { rule, score: search.quality(rule, uncovered) };
  let tries = 0;
  const explore = (current: IndexedRule, constraints: readonly ConstraintAtom[]): void => {
    tries += constraints.length;
    const results = constraints
      .flatMap((atom) => {
        const general = addConstraint(search, current, atom);
        return general ? { atom, general, gain: uncovered.count(search.judge.covered(general)) } : [];
      })
      .sort((a, b) => b.gain - a.gain);
    results.forEach(({ general }, i) => {
      const score = search.quality(general, uncovered);
      if (compareScores(score, best.score) > 0) best = { rule: general, score };
      if (i > 0 && tries > MAX_TRIES) return;
      explore(
        general,
        results.slice(i + 1).map(({ atom }) => atom),
      );
    });
  };
  explore(rule, candidates);
  return best.rule;
}

/** Drops the conjuncts on both of the constraint's paths or, failing that, on one. */
function addConstraint({ judge }: Search, rule: IndexedRule, atom: ConstraintAtom): IndexedRule | undefined {
  const subjectCondition = withoutPath(rule.subjectCondition, atom.left);
  const resourceCondition = withoutPath(rule.resourceCondition, atom.right);
  const constrained = { ...rule, constraint: [...rule.constraint, atom] };
  return [
    subjectCondition && resourceCondition && { ...constrained, subjectCondition, resourceCondition },
    subjectCondition && { ...constrained, subjectCondition },
    resourceCondition && { ...constrained, resourceCondition },
  ].find((general) => general && judge.isValid(general));
}

/** rm(c, p), or `undefined` if no conjunct is on that path. */
function withoutPath(
  condition: readonly ConditionAtom[],
  { column }: IndexedPath,
): ConditionAtom[] | undefined {
  const rest = condition.filter((atom) => atom.operand.column !== column);
  return rest.length < condition.length ? rest : undefined;
}
