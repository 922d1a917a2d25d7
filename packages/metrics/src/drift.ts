import { Evaluator } from "@orebac/evaluator";
import type { Acl, Rule } from "@orebac/model";

/** How rules err on objects that they were not mined from. Both figures are shares of the true grants. */
export interface Drift {
  readonly wrongGrants: number;
  readonly wrongDenials: number;
}

/** Applies the rules to the objects of another ACL of the same policy. An empty ACL counts as one grant. */
export function drift(rules: readonly Rule[], truth: Acl): Drift {
  const granted = new Evaluator(truth.objects).grants(rules);
  const extra = granted.without(truth).size;
  const whole = Math.max(1, truth.size);
  return { wrongGrants: extra / whole, wrongDenials: (truth.size - granted.size + extra) / whole };
}
