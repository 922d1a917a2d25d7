import type { ConditionAtom, ConstraintAtom, Evaluator, IndexedRule } from "@orebac/evaluator";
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
 * best rules first. One pass is enough: merging only widens a rule, so a pair that failed would fail again.
 */
export function mergeRules(search: Search, rules: readonly IndexedRule[]): IndexedRule[] {
  const keyOf = (rule: IndexedRule): string =>
    `${rule.subjectType} ${rule.resourceType} ${atomsKey(rule.constraint)}`;
  return groupRules(rules, keyOf).flatMap((group) => {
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
  });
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
