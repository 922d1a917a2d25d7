import {
  type Constraint,
  InputError,
  isKnown,
  type Operator,
  quote,
  type Rule,
  type TypedPath,
  truthOnOverlap,
  typePath,
} from "@orebac/model";
import { withPlugin } from "@orebac/model/internal";
import type { Expression } from "../lowered.js";
import { expressionOf, requiring, type Test } from "./expressions.js";
import { compareSets } from "./interned-sets.js";
import { labelOf, type Property } from "./property.js";
import { anyoneAt, flag, listing, type Scope, viaPolicy } from "./scope.js";
import { describePath, isSingleStep, split } from "./sides.js";
import { translationOf } from "./translations.js";
import { backwards, forwards, type Onward, spelt } from "./walks.js";

/** @throws InputError if the operator has no translation. */
export function lowerConstraint(scope: Scope, rule: Rule, constraint: Constraint): Test {
  const { classes } = scope.objects;
  const operator = classes.language.operator(constraint.operator);
  const left = typePath(classes, rule.subjectType, constraint.subjectPath);
  const right = typePath(classes, rule.resourceType, constraint.resourcePath);
  const test = onKnownValues(scope, rule, left, operator, right);
  const translation = translationOf(classes.language, operator);
  // Sets as objects, and the values in caveats, are stored only when they are known in full.
  const isCertain =
    translation === "overlap"
      ? truthOnOverlap(operator, "constraint") === true
      : translation !== undefined && translation !== "superset";
  return isCertain ? test : { ...test, excluded: [...test.excluded, ...doubts(scope, left, right)] };
}

/** Exact wherever neither path meets an unknown value. */
function onKnownValues(
  scope: Scope,
  rule: Rule,
  left: TypedPath,
  operator: Operator,
  right: TypedPath,
): Test {
  const { classes } = scope.objects;
  const fromResource = (onward: Onward): Expression =>
    spelt(scope, forwards(scope, rule.resourceType, right.steps, onward)).expression;
  const holders = (): Onward => backwards(scope, rule.subjectType, left.steps);
  const translation = translationOf(classes.language, operator);
  switch (translation) {
    case "overlap":
      return requiring(fromResource(holders()));
    case "superset": {
      // The subject has one of the resource's members, and there is none that it lacks.
      const { expression, label } = spelt(scope, holders());
      const lacking: Expression = {
        kind: "exclusion",
        base: anyoneAt(scope, right.type),
        excluded: expression,
      };
      return {
        required: [fromResource(holders())],
        excluded: [fromResource({ expression: lacking, label: `not_${label}` })],
      };
    }
    case "subset":
    case "same-set":
      return requiring(compareSets(scope, left, translation, right));
  }
  if (typeof translation === "function") {
    const { lead, rest } = split(classes, rule.resourceType, right, isSingleStep);
    const label = [labelOf(left.path) || "subject", operator.name, labelOf(rest.path) || "this"].join("_");
    const expression = flag(scope, scope.caveats.againstSubject(label, left, translation, rest));
    return requiring(
      spelt(scope, forwards(scope, rule.resourceType, lead, { expression, label })).expression,
    );
  }
  if (translation === undefined && operator.complementOf) {
    const opposite = onKnownValues(scope, rule, left, operator.complementOf, right);
    return { required: [], excluded: [expressionOf(opposite, () => anyoneAt(scope, rule.resourceType))] };
  }
  const cause =
    translation !== undefined
      ? `has the translation ${quote(String(translation))}, which is not "overlap", "superset", "subset", "same-set" or a function`
      : operator.holdsWithoutValue
        ? "holds without a value, and is not the complement of an operator that has a translation"
        : "has no translation to SpiceDB and OpenFGA: give it translations.zanzibar, a function from the two sides to an expression in CEL";
  throw new InputError(`${withPlugin(classes.language, operator)} ${cause}`);
}

/** The requests for which either path meets an unknown value. They are in the model even if today's data has none. */
function doubts(scope: Scope, left: TypedPath, right: TypedPath): Expression[] {
  const unknownAt = (path: TypedPath): Property => ({
    className: path.origin,
    key: ["unknown", path.origin, path.path],
    label: `${labelOf(path.path)}_unknown`,
    upkeep: `only where ${describePath(path)} is not known in full`,
    holding: { unknown: path.path },
    of: (object) => !isKnown(scope.objects, object, path.path),
  });
  return [
    ...(right.steps.length > 0 ? [flag(scope, unknownAt(right))] : []),
    ...(left.steps.length > 0 ? [viaPolicy(scope, listing(scope, unknownAt(left)))] : []),
  ];
}
