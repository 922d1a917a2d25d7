import { type Condition, pinnedValue, type Rule } from "@orebac/model";
import type { ConditionAtom } from "../condition-atom.js";
import type { IndexedRule } from "../evaluator.js";
import type { IndexedPath } from "../indexed-path.js";

/** Turns `p = c and p = p′` into `p = c and p′ = c`, if the rule has such atoms. @internal */
export function carryConstant(rule: IndexedRule): Rule | undefined {
  for (const atom of rule.constraint) {
    if (!atom.definition.constraint?.isEquality) continue;
    const constraint = rule.constraint.filter((other) => other !== atom);
    const onResource = carryOver(rule.subjectCondition, atom.left, atom.right);
    if (onResource)
      return { ...rule, constraint, resourceCondition: [...rule.resourceCondition, onResource] };
    const onSubject = carryOver(rule.resourceCondition, atom.right, atom.left);
    if (onSubject) return { ...rule, constraint, subjectCondition: [...rule.subjectCondition, onSubject] };
  }
  return undefined;
}

function carryOver(
  condition: readonly ConditionAtom[],
  from: IndexedPath,
  to: IndexedPath,
): Condition | undefined {
  const pin = condition.find(
    (atom) => atom.operand.column === from.column && pinnedValue(atom.definition, atom.value) !== undefined,
  );
  return (
    pin && { path: to.isReference ? [...to.path, "id"] : to.path, operator: pin.operator, value: pin.value }
  );
}
