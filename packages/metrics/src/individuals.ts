import type { ConditionAtom } from "@orebac/evaluator";
import type { Acl } from "@orebac/model";

const FEW = 8;

/** Whether a condition's constants are some out of many subjects, as in `resource.owner = u17`. */
export function namesIndividuals({ operand }: ConditionAtom, { objects, firstGrant }: Acl): boolean {
  const field = operand.steps.at(-1)?.field;
  if (!field?.isReference) return false;
  const { start, end } = objects.range(field.type);
  return end - start > FEW && firstGrant[end] > firstGrant[start];
}
