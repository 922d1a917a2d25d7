import { type Language, type Operator, oralParts, type TypedPath } from "@orebac/model";

/**
 * Which atoms are worth trying under `plausibleOnly`. On inferred tables all extensions are on unasked, and most of what they add, such
 * as `subject.groups.parent* not subseteq resource.folder.editorGroups`, could only be a coincidence.
 */

/** Two sets are compared as wholes, or a constraint is negated, only within this many steps. */
const FEW_STEPS = 3;
/** The same for a negated condition. */
const FEWER_STEPS = 2;

export function isPlausibleCondition(language: Language, operator: Operator, path: TypedPath): boolean {
  const base = baseOf(language, operator);
  const selectsMembers = base.condition?.selectsMembers === true;
  if (base !== operator)
    return selectsMembers && oralParts.operators.includes(base) && path.steps.length <= FEWER_STEPS;
  return selectsMembers || path.multiplicity !== "many";
}

export function isPlausibleConstraint(
  language: Language,
  operator: Operator,
  left: TypedPath,
  right: TypedPath,
): boolean {
  const base = baseOf(language, operator);
  const overlap = base.constraint?.whenOverlapping;
  const steps = [...left.steps, ...right.steps];
  if (base !== operator) return overlap === "exactly" && steps.length <= FEW_STEPS;
  return overlap !== "only" || (steps.length <= FEW_STEPS && !steps.some(({ modifier }) => modifier));
}

/** The operator that this one is derived from, or else itself. */
function baseOf(language: Language, operator: Operator): Operator {
  return operator.postfixForm ? language.operator(operator.postfixForm.operator) : operator;
}
