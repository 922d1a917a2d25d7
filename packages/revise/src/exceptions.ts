/** Exceptions by id. An exact policy cannot leave a mistake as a finding, but it can name it, and not disguise it. */
import type { ConditionAtom, IndexedRule, Side } from "@orebac/evaluator";
import { normalizeRule } from "@orebac/model";
import { SIDES, withCondition } from "./narrowings.js";
import type { Standard } from "./standard.js";

/** The rule without the subjects, or without the resources, of its wrong grants. The language must have negation. */
export function withoutIndividuals(rule: IndexedRule, standard: Standard): IndexedRule[] {
  const { evaluator, judge } = standard;
  const wrong = evaluator.grants([rule]).without(judge.acl);
  return SIDES.flatMap((side) =>
    naming(rule, side, new Set(wrong[`${side}Of`]), "not-in", standard).map((atom) =>
      withCondition(rule, side, [...rule[`${side}Condition`], atom]),
    ),
  );
}

/** Rules that hold, by which named subjects or resources of the `left` grants escape a kept rule's demands on them. */
export function forIndividuals(
  kept: readonly IndexedRule[],
  left: ReadonlySet<number>,
  standard: Standard,
): IndexedRule[] {
  if (left.size === 0) return [];
  const { evaluator, judge } = standard;
  const waiving = (rule: IndexedRule, side: Side): IndexedRule[] => {
    const open = withCondition(rule, side, []);
    const wanted = judge.covered(open).filter((grant) => left.has(grant));
    if (wanted.length === 0) return [];
    const refused = new Set(evaluator.grants([open]).without(judge.acl)[`${side}Of`]);
    const named = wanted.map((grant) => judge.acl[`${side}Of`][grant]).filter((each) => !refused.has(each));
    return naming(rule, side, new Set(named), "in", standard).map((atom) =>
      withCondition(rule, side, [atom]),
    );
  };
  const single = kept
    .flatMap((rule) => (rule.constraint.length > 0 ? [rule, { ...rule, constraint: [] }] : [rule]))
    .flatMap((rule) => SIDES.flatMap((side) => waiving(rule, side)));
  return withActionsJoined(single);
}

function withActionsJoined(rules: readonly IndexedRule[]): IndexedRule[] {
  const byBody = new Map<string, IndexedRule>();
  for (const rule of rules) {
    const body = JSON.stringify(normalizeRule({ ...rule, actions: [] }));
    const actions = new Set([...(byBody.get(body)?.actions ?? []), ...rule.actions]);
    byBody.set(body, { ...rule, actions: [...actions] });
  }
  return [...byBody.values()];
}

function naming(
  rule: IndexedRule,
  side: Side,
  individuals: ReadonlySet<number>,
  operator: string,
  { evaluator }: Standard,
): ConditionAtom[] {
  const { all, classes } = evaluator.objects;
  const definition = classes.language.operators.find(({ name }) => name === operator);
  if (!definition || individuals.size === 0) return [];
  const ids = Array.from(individuals, (object) => all[object].id);
  return [evaluator.condition(evaluator.path(rule[`${side}Type`], ["id"]), definition, ids)];
}
