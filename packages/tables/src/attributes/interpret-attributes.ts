import {
  booleanDatatype,
  type Condition,
  type Constraint,
  type Diagnostic,
  InputError,
  type Language,
  type RuleDraft,
} from "@orebac/model";
import type { Findings } from "../findings.js";
import type { AbacCondition, AbacEntity, AbacRule, AbacSide } from "./statements.js";
import { type Attribute, CLASSES, Typing } from "./typing.js";

/** ORAL has no "or", so a rule becomes one for each choice among its alternatives. */
const MAX_EXPANSION = 10_000;

/** The classes, objects and rules that untyped attributes and their rules stand for. @internal */
export function interpretAttributes(
  { entities, rules }: { readonly entities: readonly AbacEntity[]; readonly rules: readonly AbacRule[] },
  language: Language,
): Findings {
  const typing = new Typing(entities, rules, language);
  return {
    classes: typing.classes,
    objects: typing.objects,
    rules: rules.flatMap((rule) => translate(rule, typing)),
    roles: { subject: CLASSES.user, resource: CLASSES.resource },
    warnings: rules.flatMap((rule) => emptySetWarning(rule, entities)),
  };
}

const pathOf = ({ field }: Attribute): string[] => (field === undefined ? [] : [field]);

function translate({ conditions, constraints, actions, at }: AbacRule, typing: Typing): RuleDraft[] {
  let count = 1;
  const conjunctions = (side: AbacSide): Condition[][] =>
    conditions[side].reduce<Condition[][]>(
      (before, condition) => {
        const choices = alternatives(condition, typing.attribute(side, condition.attribute), typing);
        count *= choices.length;
        if (count > MAX_EXPANSION)
          throw new InputError(`the rule has more than the limit of ${MAX_EXPANSION} alternatives`, at);
        return before.flatMap((atoms) => choices.map((choice) => [...atoms, ...choice]));
      },
      [[]],
    );
  const constraint = constraints.map(({ user, operator, resource }): Constraint => {
    const [left, right] = [typing.attribute("user", user), typing.attribute("resource", resource)];
    const [isLeftSet, isRightSet] = [left, right].map(({ multiplicity }) => multiplicity === "many");
    const onSets =
      operator === ">" ? "supseteq" : operator === "]" ? "contains" : operator === "[" ? "in" : "=";
    const name = isLeftSet
      ? isRightSet
        ? onSets
        : "contains"
      : isRightSet
        ? operator === ">"
          ? onSets
          : "in"
        : "=";
    return { subjectPath: pathOf(left), operator: name, resourcePath: pathOf(right) };
  });
  const [ofUser, ofResource] = [conjunctions("user"), conjunctions("resource")];
  return ofUser.flatMap((subjectCondition) =>
    ofResource.map((resourceCondition) => ({
      subjectType: CLASSES.user,
      subjectCondition,
      resourceType: CLASSES.resource,
      resourceCondition,
      constraint,
      actions,
      at,
    })),
  );
}

/** Conjunctions of which one must hold. */
function alternatives(
  { isSuperset, sets }: AbacCondition,
  attribute: Attribute,
  typing: Typing,
): Condition[][] {
  const path = typing.isId(attribute)
    ? ["id"]
    : attribute.type === booleanDatatype.name
      ? pathOf(attribute)
      : [...pathOf(attribute), "id"];
  const has = (value: string): Condition =>
    attribute.multiplicity === "many"
      ? { path, operator: "contains", value }
      : { path, operator: "in", value: [value] };
  if (isSuperset) return sets.map((set) => set.map(has));
  const [values] = sets;
  return attribute.multiplicity === "many" || values.length === 0
    ? values.map((value) => [has(value)])
    : [[{ path, operator: "in", value: values }]];
}

function emptySetWarning({ constraints, at }: AbacRule, entities: readonly AbacEntity[]): Diagnostic[] {
  return constraints
    .filter(
      ({ operator, resource }) =>
        operator === ">" &&
        entities.some(
          ({ side, attributes }) => side === "resource" && attributes.get(resource)?.length === 0,
        ),
    )
    .map(({ resource }) => ({
      message: `some resources have an empty ${resource}, and in ORAL this rule does not apply to those`,
      at,
    }));
}
