import { areComparable, type ClassModel } from "@orebac/model";
import type { Evaluator, IndexedRule } from "../evaluator.js";

/** Whether a rule's atoms are still well-formed after a change of its types. @internal */
export function fitsTypes(
  { classes, evaluator }: { readonly classes: ClassModel; readonly evaluator: Evaluator },
  rule: IndexedRule,
): boolean {
  const { subjectType, resourceType } = rule;
  return (
    rule.subjectCondition.every(({ operand }) => classes.isA(subjectType, operand.origin)) &&
    rule.resourceCondition.every(({ operand }) => classes.isA(resourceType, operand.origin)) &&
    rule.constraint.every(
      ({ left, right }) =>
        classes.isA(subjectType, left.origin) &&
        classes.isA(resourceType, right.origin) &&
        areComparable(
          classes,
          evaluator.path(subjectType, left.path),
          evaluator.path(resourceType, right.path),
        ),
    )
  );
}
