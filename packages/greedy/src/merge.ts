import type { ConditionAtom, ConstraintAtom, Evaluator, IndexedRule } from "@orebac/evaluator";
import { compareScores, type Score } from "@orebac/metrics";
import { setOf } from "@orebac/model";
import type { Search } from "./search.js";

/** A text that is equal for equal sets of atoms. */
export function atomsKey(atoms: readonly (ConditionAtom | ConstraintAtom)[]): string {
  return setOf(atoms.map(({ number }) => number)).join();
}

export function groupRules(
  rules: readonly IndexedRule[],
  keyOf: (rule: IndexedRule) => string,
): IndexedRule[][] {
  const groups = new Map<string, IndexedRule[]>();
  for (const rule of rules) {
    const key = keyOf(rule);
    if (!groups.get(key)?.push(rule)) groups.set(key, [rule]);
  }
  return [...groups.values()];
}

/**
 * mergeRules: replaces rules of the same types and constraint with their least upper bound wherever that is valid,
 * best rules first. Merging only widens a rule, so a pair that failed would fail again after either is merged.
 */
export function mergeRules(search: Search, rules: readonly IndexedRule[]): IndexedRule[] {
  const keyOf = (rule: IndexedRule): string =>
    `${rule.subjectType} ${rule.resourceType} ${atomsKey(rule.constraint)}`;
  const mergeGroup = search.departures.onePassMerge ? mergeInOnePass : mergeBestPairFirst;
  return groupRules(rules, keyOf).flatMap((group) => mergeGroup(search, group));
}

/** The best rule takes in all that it can, and then the best of the rest does. */
function mergeInOnePass(search: Search, group: readonly IndexedRule[]): IndexedRule[] {
  const merged: IndexedRule[] = [];
  let rest = search.ranked(group);
  while (rest.length > 0) {
    let current = rest[0];
    rest = rest.slice(1).filter((other) => {
      const bound = validUpperBound(search, current, other);
      current = bound ?? current;
      return !bound;
    });
    merged.push(current);
  }
  return merged;
}

interface Contender {
  readonly rule: IndexedRule;
  readonly score: Score;
  /** Rules that it is known not to merge with. */
  readonly refused: Set<Contender>;
}

/** The paper's order: pairs by ⟨max(q₁, q₂), min(q₁, q₂)⟩, where a merged rule has its own quality. */
function mergeBestPairFirst(search: Search, group: readonly IndexedRule[]): IndexedRule[] {
  const enter = (rule: IndexedRule, refused: readonly Contender[] = []): Contender => ({
    rule,
    score: search.quality(rule),
    refused: new Set(refused),
  });
  const settled: IndexedRule[] = [];
  let open = group.map((rule) => enter(rule));
  while (open.length > 0) {
    open.sort((a, b) => compareScores(b.score, a.score));
    const leaders = open.filter(({ score }) => compareScores(score, open[0].score) === 0);
    const merge = firstMerge(search, leaders, open);
    if (merge) {
      const { a, b, bound } = merge;
      open = [enter(bound, [...a.refused, ...b.refused]), ...open.filter((each) => each !== a && each !== b)];
    } else {
      settled.push(...leaders.map(({ rule }) => rule));
      open = open.slice(leaders.length);
    }
  }
  return settled;
}

/** The best pair that merges, of those with one of the equally good rules that lead `ranked`. */
function firstMerge(
  search: Search,
  leaders: readonly Contender[],
  ranked: readonly Contender[],
): { a: Contender; b: Contender; bound: IndexedRule } | undefined {
  for (const b of ranked) {
    for (const a of leaders) {
      if (a === b) break;
      if (a.refused.has(b) || b.refused.has(a)) continue;
      const bound = validUpperBound(search, a.rule, b.rule);
      if (bound) return { a, b, bound };
      a.refused.add(b);
    }
  }
  return undefined;
}

function validUpperBound(
  { evaluator, judge }: Search,
  a: IndexedRule,
  b: IndexedRule,
): IndexedRule | undefined {
  const actions = setOf([...a.actions, ...b.actions]);
  // The bound takes in at least both rules' objects. Most pairs fail on those, before any atom is made.
  const [ours, theirs] = [evaluator.matches(a), evaluator.matches(b)];
  const subjects = ours.subjects.copy().addAll(theirs.subjects);
  const resources = ours.resources.copy().addAll(theirs.resources);
  if (!judge.allows(evaluator.relate(subjects, resources, a.constraint), actions)) return undefined;
  const bound = {
    ...a,
    subjectCondition: leastUpperBound(evaluator, a.subjectCondition, b.subjectCondition),
    resourceCondition: leastUpperBound(evaluator, a.resourceCondition, b.resourceCondition),
    actions,
  };
  return judge.isValid(bound) ? bound : undefined;
}

/** c₁ ⊔ c₂: the atoms that both have, and the merges of their atoms with the same path and operator. */
export function leastUpperBound(
  evaluator: Evaluator,
  a: readonly ConditionAtom[],
  b: readonly ConditionAtom[],
): ConditionAtom[] {
  const shared = new Set(b);
  const atoms = a.flatMap((atom) => {
    const { operand, definition } = atom;
    if (shared.has(atom)) return atom;
    if (!definition.condition?.merge) return [];
    return b.flatMap((other) => {
      if (other.operand !== operand || other.definition !== definition) return [];
      const constant = definition.condition?.merge?.(atom.value, other.value);
      return constant === undefined ? [] : evaluator.condition(operand, definition, constant);
    });
  });
  return [...new Set(atoms)];
}
