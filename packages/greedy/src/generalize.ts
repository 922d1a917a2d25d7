import type { ConditionAtom, ConstraintAtom, GrantSet, IndexedRule } from "@orebac/evaluator";
import { compareScores } from "@orebac/metrics";
import { Conjunction } from "./conjunction.js";
import type { Search } from "./search.js";

/** The recursion is exponential in the candidate constraints, so `boundedSearch` stops its branching after this many tries. */
const MAX_TRIES = 500;

/** A valid rule met on the way. Few are ever read whole, so their conditions are listed only on demand. */
class Generalization implements IndexedRule {
  readonly subjectType: string;
  readonly resourceType: string;
  readonly actions: readonly string[];

  constructor(
    origin: IndexedRule,
    readonly subjects: Conjunction,
    readonly resources: Conjunction,
    readonly constraint: readonly ConstraintAtom[],
    /** How many uncovered grants it covers. */
    readonly gain: number,
  ) {
    this.subjectType = origin.subjectType;
    this.resourceType = origin.resourceType;
    this.actions = origin.actions;
  }

  get subjectCondition(): ConditionAtom[] {
    return this.subjects.atoms();
  }

  get resourceCondition(): ConditionAtom[] {
    return this.resources.atoms();
  }
}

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
  const { subjectType, resourceType, actions } = rule;
  const { wsc } = search;
  const bareSize = wsc.ofRule({ ...rule, subjectCondition: [], resourceCondition: [], constraint: [] });
  let best = rule;
  let bestScore = search.quality(rule, uncovered);
  const maxTries = search.departures.boundedSearch ? MAX_TRIES : Infinity;
  let tries = 0;

  const explore = (from: Generalization, constraints: readonly ConstraintAtom[]): void => {
    tries += constraints.length;
    const results: Generalization[] = [];
    for (const atom of constraints) {
      const general = addConstraint(search, from, atom, uncovered);
      if (general) results.push(general);
    }
    const added = results
      .sort((a, b) => b.gain - a.gain)
      .map(({ constraint }) => constraint[constraint.length - 1]);
    results.forEach((general, i) => {
      let size = bareSize + general.subjects.size + general.resources.size;
      for (const atom of general.constraint) size += wsc.ofConstraint(atom, subjectType);
      const score = search.ruleQuality.score(general, { covered: general.gain, wsc: size });
      if (compareScores(score, bestScore) > 0) [best, bestScore] = [general, score];
      if (i === 0 || tries <= maxTries) explore(general, added.slice(i + 1));
    });
  };

  const [left, right] = (["left", "right"] as const).map(
    (side) => new Set(candidates.map((atom) => atom[side].column)),
  );
  const subjects = Conjunction.of(search, subjectType, rule.subjectCondition, left);
  const resources = Conjunction.of(search, resourceType, rule.resourceCondition, right);
  explore(new Generalization(rule, subjects, resources, rule.constraint, 0), candidates);
  const { subjectCondition, resourceCondition, constraint } = best;
  return { subjectType, subjectCondition, resourceType, resourceCondition, constraint, actions };
}

/** Drops the conjuncts on both of the constraint's paths or, failing that, on one. */
function addConstraint(
  { evaluator, judge }: Search,
  from: Generalization,
  atom: ConstraintAtom,
  uncovered: GrantSet,
): Generalization | undefined {
  const attempt = (subjects?: Conjunction, resources?: Conjunction): Generalization | undefined => {
    if (!subjects || !resources) return undefined;
    const constraint = [...from.constraint, atom];
    const matches = evaluator.relate(subjects.objects, resources.objects, constraint);
    const gain = judge.countIfAllowed(matches, from.actions, uncovered);
    return gain < 0 ? undefined : new Generalization(from, subjects, resources, constraint, gain);
  };
  const subjects = from.subjects.without(atom.left.column);
  const resources = from.resources.without(atom.right.column);
  return (
    attempt(subjects, resources) ?? attempt(subjects, from.resources) ?? attempt(from.subjects, resources)
  );
}
