import type { ConditionAtom, ConstraintAtom, IndexedPath, IndexedRule } from "@orebac/evaluator";
import { areComparable, membersOf } from "@orebac/model";
import type { Search } from "../search.js";
import type { Simplification } from "../simplify.js";

/** (6) Cuts out a stretch of a path that leads from a class back to it, if the policy's grants stay the same. */
export const removeCycles: Simplification = {
  name: "remove-cycles",
  simplify: (rule, policy) => {
    for (const shorter of shortenedRules(policy.search, rule)) {
      if (policy.canReplace([rule], [shorter])) return shorter;
    }
    return undefined;
  },
};

function* shortenedRules(search: Search, rule: IndexedRule): Iterable<IndexedRule> {
  const swap = <T>(atoms: readonly T[], old: T, fresh: T): T[] =>
    atoms.map((atom) => (atom === old ? fresh : atom));
  for (const side of ["subject", "resource"] as const) {
    const part = `${side}Condition` as const;
    for (const atom of rule[part]) {
      for (const path of withoutCycle(search, rule[`${side}Type`], atom.operand)) {
        for (const fresh of conditionsOn(search, atom, path))
          yield { ...rule, [part]: swap(rule[part], atom, fresh) };
      }
    }
  }
  for (const atom of rule.constraint) {
    const left = search.evaluator.path(rule.subjectType, atom.subjectPath);
    const right = search.evaluator.path(rule.resourceType, atom.resourcePath);
    const shorter = [
      ...withoutCycle(search, rule.subjectType, left).flatMap((path) =>
        constraintsOn(search, atom, path, right),
      ),
      ...withoutCycle(search, rule.resourceType, right).flatMap((path) =>
        constraintsOn(search, atom, left, path),
      ),
    ];
    for (const fresh of shorter) yield { ...rule, constraint: swap(rule.constraint, atom, fresh) };
  }
}

function withoutCycle({ evaluator }: Search, className: string, { path, steps }: IndexedPath): IndexedPath[] {
  const types = [className, ...steps.map(({ field }) => field.type)];
  return types.flatMap((type, from) =>
    types.flatMap((later, to) =>
      to > from && later === type
        ? evaluator.path(className, [...path.slice(0, from), ...path.slice(to)])
        : [],
    ),
  );
}

/** A shorter path may have another multiplicity, and then it needs another operator. */
function conditionsOn(
  { classes, evaluator, departures }: Search,
  atom: ConditionAtom,
  path: IndexedPath,
): ConditionAtom[] {
  // A condition on the bare id would pick objects by identity, which is no simplification.
  if (path.steps.length === 0 && departures.keepIdCycles) return [];
  if (atom.definition.condition?.accepts(path))
    return [evaluator.condition(path, atom.definition, atom.value)];
  const members = membersOf(atom.value);
  return classes.language.operators
    .filter(({ condition: form }) => form?.accepts(path) && (form.constant === "set" || members.length === 1))
    .map((other) =>
      evaluator.condition(path, other, other.condition?.constant === "set" ? members : members[0]),
    );
}

function constraintsOn(
  { classes, evaluator }: Search,
  atom: ConstraintAtom,
  left: IndexedPath,
  right: IndexedPath,
): ConstraintAtom[] {
  if (!areComparable(classes, left, right)) return [];
  const fitting = classes.language.operators.filter((operator) => operator.constraint?.accepts(left, right));
  const operators = fitting.includes(atom.definition) ? [atom.definition] : fitting;
  return operators.map((operator) => evaluator.constraint(left, operator, right));
}
