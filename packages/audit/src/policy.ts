import type { Evaluator, IndexedRule, ObjectSet } from "@orebac/evaluator";
import type { Grant, Rule } from "@orebac/model";

/** One of the rules under audit, ready to be asked about single requests. */
export interface PolicyRule extends IndexedRule {
  /** From 1. */
  readonly number: number;
  /** The objects on each side that satisfy its conditions. */
  readonly selected: Readonly<Record<"subject" | "resource", ObjectSet>>;
}

export function indexPolicy(evaluator: Evaluator, rules: readonly Rule[]): PolicyRule[] {
  return rules.map((given, i) => {
    const rule = evaluator.index(given);
    const subject = evaluator.select(rule.subjectType, rule.subjectCondition);
    const resource = evaluator.select(rule.resourceType, rule.resourceCondition);
    return { ...rule, number: i + 1, selected: { subject, resource } };
  });
}

export function selects(set: ObjectSet, object: number): boolean {
  return set.range.start <= object && object < set.range.end && set.has(object);
}

export function gives(rule: PolicyRule, { subject, resource, action }: Grant): boolean {
  return (
    selects(rule.selected.subject, subject) &&
    selects(rule.selected.resource, resource) &&
    rule.actions.includes(action) &&
    rule.constraint.every((atom) => atom.holds(subject, resource))
  );
}
