import type { IndexedRule } from "@orebac/evaluator";
import { checkRules, type Rule } from "@orebac/model";
import type {} from "@orebac/plugin";
import { DraftPolicy } from "./draft-policy.js";
import { mergeRules } from "./merge.js";
import type { Search } from "./search.js";

/** One way to make a rule simpler. */
export interface Simplification {
  readonly name: string;
  /**
   * A replacement for one rule of the policy, or `undefined` to leave it; one with no actions removes it.
   * A replacement that would change the policy's grants is ignored.
   */
  simplify(rule: IndexedRule, policy: DraftPolicy): Rule | undefined;
}

declare module "@orebac/plugin" {
  interface ExtensionPoints {
    simplifications: Simplification;
  }
}

/** Far more than the built-in steps need; it ends the loop if a plugin's steps undo each other. */
const MAX_ROUNDS = 50;

/** mergeRulesAndSimplify: merges and simplifies until neither has an effect. */
export function mergeAndSimplify(
  search: Search,
  rules: readonly IndexedRule[],
  steps: readonly Simplification[],
): IndexedRule[] {
  let current = mergeRules(search, rules);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const policy = new DraftPolicy(search, current);
    if (!simplifyRules(policy, steps)) break;
    current = mergeRules(search, policy.rules);
  }
  return current;
}

/** simplifyRules: tries each step on each rule, worst rule first, and tells whether any changed. */
export function simplifyRules(policy: DraftPolicy, steps: readonly Simplification[]): boolean {
  const { search } = policy;
  let changed = false;
  for (const step of steps) {
    for (const rule of search.ranked(policy.rules).reverse()) {
      const simpler = step.simplify(rule, policy);
      if (!simpler || simpler === rule) continue;
      const added = checkRules(search.classes, simpler.actions.length > 0 ? [simpler] : []).map((checked) =>
        search.evaluator.index(checked),
      );
      if (!policy.canReplace([rule], added)) continue;
      policy.replace([rule], added);
      changed = true;
    }
  }
  return changed;
}
