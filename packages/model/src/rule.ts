import { compareScalars, isSet, setOf, type Value } from "./language/value.js";

/** Field names to follow from an object. The last may be `id`, and any may end in a modifier's suffix. */
export type Path = readonly string[];

/** An atomic condition ⟨p, op, val⟩. A path that leads to objects ends in `id`. */
export interface Condition {
  readonly path: Path;
  /** An operator's name. */
  readonly operator: string;
  readonly value: Value;
}

/** An atomic constraint ⟨p₁, op, p₂⟩. The empty path is the subject or resource itself. */
export interface Constraint {
  readonly subjectPath: Path;
  /** An operator's name. */
  readonly operator: string;
  readonly resourcePath: Path;
}

/** A rule ρ. Each list of atoms is a conjunction. */
export interface Rule {
  readonly subjectType: string;
  readonly subjectCondition: readonly Condition[];
  readonly resourceType: string;
  readonly resourceCondition: readonly Condition[];
  readonly constraint: readonly Constraint[];
  readonly actions: readonly string[];
}

/** The atoms that one rule of a policy has out of caution: the data did not need them. */
export interface Guards extends Pick<Rule, "subjectCondition" | "resourceCondition" | "constraint"> {
  /** The rule's number, from 1. */
  readonly rule: number;
}

/** A text that is equal for equal atoms, and only for them. */
export function atomKey(atom: Condition | Constraint): string {
  if (!("path" in atom))
    return `${atom.subjectPath.join(".")} ${atom.operator} ${atom.resourcePath.join(".")}`;
  const value = isSet(atom.value) ? setOf(atom.value) : atom.value;
  return `${atom.path.join(".")} ${atom.operator} ${JSON.stringify(value)}`;
}

/** Whether the condition tests the bare `id`, and so picks objects by identity. */
export function isIdentityCondition({ path }: Condition): boolean {
  return path.length === 1 && path[0] === "id";
}

/** The rule as plain data, with its atoms, constants and actions sorted and free of repeats. */
export function normalizeRule(rule: Rule): Rule {
  return {
    subjectType: rule.subjectType,
    subjectCondition: normalizeConditions(rule.subjectCondition),
    resourceType: rule.resourceType,
    resourceCondition: normalizeConditions(rule.resourceCondition),
    constraint: sortedByKey(rule.constraint, atomKey).map(({ subjectPath, operator, resourcePath }) => ({
      subjectPath,
      operator,
      resourcePath,
    })),
    actions: setOf(rule.actions),
  };
}

export function normalizeConditions(atoms: readonly Condition[]): Condition[] {
  return sortedByKey(atoms, atomKey).map(({ path, operator, value }) => ({
    path,
    operator,
    value: isSet(value) ? setOf(value) : value,
  }));
}

/** The rules normalised, free of repeats, and sorted by types and then actions. */
export function normalizeRules(rules: readonly Rule[]): Rule[] {
  return sortedByKey(rules.map(normalizeRule), (rule) =>
    [
      rule.subjectType,
      rule.resourceType,
      JSON.stringify(rule.actions),
      ...[rule.subjectCondition, rule.resourceCondition, rule.constraint].map((atoms) =>
        atoms.map(atomKey).join("\t"),
      ),
    ].join("\n"),
  );
}

function sortedByKey<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  return [...new Map(items.map((item) => [keyOf(item), item]))]
    .sort(([a], [b]) => compareScalars(a, b))
    .map(([, item]) => item);
}
