import { printCondition } from "@orebac/grammar/printer";
import {
  type Condition,
  membersOf,
  navigate,
  type Operator,
  type PathStep,
  satisfiesCondition,
  type TypedPath,
  truthOnOverlap,
  typePath,
} from "@orebac/model";
import type { Expression } from "../lowered.js";
import { labelOf, type Property } from "./property.js";
import { flag, listing, policyType, type Scope, typeOf, viaPolicy } from "./scope.js";
import { isSingleStep, split } from "./sides.js";
import { translationOf } from "./translations.js";
import { across, backwards, forwards, spelt } from "./walks.js";

/** More constants than these make a name too long to read. */
const MAX_NAMED_CONSTANTS = 3;

export function lowerResourceCondition(scope: Scope, className: string, condition: Condition): Expression {
  const { lead, property } = analyse(scope, className, condition, "resource");
  const onward = { expression: flag(scope, property), label: property.label };
  return spelt(scope, forwards(scope, className, lead, onward)).expression;
}

export function lowerSubjectCondition(scope: Scope, className: string, condition: Condition): Expression {
  const { lead, property } = analyse(scope, className, condition, "subject");
  const link = { name: listing(scope, property), to: typeOf(scope, property.className) };
  const { expression, label } = spelt(scope, across(scope, link, backwards(scope, className, lead)));
  return viaPolicy(scope, scope.draft.named(policyType(scope), label, expression));
}

/** Whether the condition asks only that its path have one of the constant's members. */
export function selectsMembers(
  { objects: { classes } }: Pick<Scope, "objects">,
  { operator: name }: Condition,
): boolean {
  const operator = classes.language.operator(name);
  return (
    translationOf(classes.language, operator) === "overlap" && truthOnOverlap(operator, "condition") === true
  );
}

/**
 * The steps to follow, and what must be true where they end. That is stored only where it is certain, so a condition
 * needs no translation, and never holds by an unknown value.
 */
function analyse(
  scope: Scope,
  className: string,
  condition: Condition,
  side: "subject" | "resource",
): { readonly lead: readonly PathStep[]; readonly property: Property } {
  const { objects, caveats } = scope;
  const { classes } = objects;
  const operator = classes.language.operator(condition.operator);
  const translation = translationOf(classes.language, operator);
  const anyMemberServes = selectsMembers(scope, condition);
  const canFollow = (step: PathStep): boolean => {
    if (anyMemberServes) return true;
    // The listing would be the left side of an arrow, where a caveat cannot stand.
    if (typeof translation === "function" && side === "subject") return false;
    return isSingleStep(step) && (step.field.multiplicity === "one" || !operator.holdsWithoutValue);
  };
  const { lead, rest } = split(classes, className, typePath(classes, className, condition.path), canFollow);
  const label = nameFor(rest, operator, condition, anyMemberServes);
  if (typeof translation === "function")
    return { lead, property: caveats.againstConstant(label, rest, translation, condition.value) };

  const atEnd = { ...condition, path: rest.path };
  const constants = new Set(membersOf(condition.value));
  const text = printCondition(side, atEnd, classes.language).replace(side, rest.origin);
  const property: Property = {
    className: rest.origin,
    key: [rest.origin, rest.path, anyMemberServes || operator.name, [...constants]],
    label,
    comment: `where ${text}`,
    upkeep: `where ${text}`,
    holding: { condition: atEnd },
    of: (object) =>
      anyMemberServes
        ? membersOf(navigate(objects, object, rest.path) ?? []).some((member) => constants.has(member))
        : satisfiesCondition(objects, object, atEnd),
  };
  return { lead, property };
}

function nameFor(path: TypedPath, operator: Operator, { value }: Condition, isPlain: boolean): string {
  const [field, constants] = [labelOf(path.path), membersOf(value)];
  if (isPlain && constants.length === 1 && typeof constants[0] === "boolean")
    return constants[0] ? field : `not_${field}`;
  const verb = isPlain ? "is" : operator.name === "not-in" ? "is_not" : operator.name;
  const object = constants.length > MAX_NAMED_CONSTANTS ? "listed" : constants.join("_or_");
  const isSetField = isPlain && path.multiplicity === "many";
  return [field, isSetField ? "has" : verb, object].filter(Boolean).join("_");
}
