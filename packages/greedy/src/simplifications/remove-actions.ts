import type { IndexedRule } from "@orebac/evaluator";
import type { Rule } from "@orebac/model";
import type { Simplification } from "../simplify.js";

/** (3) Removes an action that another rule grants with a subset of the atoms, on the same types or ancestors. */
export const removeOverlappingActions: Simplification = {
  name: "remove-overlapping-actions",
  simplify: (rule, { rules, search: { classes } }) => {
    const isSubset = <T>(part: readonly T[], whole: readonly T[]): boolean =>
      part.every((atom) => whole.includes(atom));
    const wider = rules.filter(
      (other) =>
        other !== rule &&
        isSubset(other.constraint, rule.constraint) &&
        isSubset(other.subjectCondition, rule.subjectCondition) &&
        isSubset(other.resourceCondition, rule.resourceCondition) &&
        classes.isA(rule.subjectType, other.subjectType) &&
        classes.isA(rule.resourceType, other.resourceType),
    );
    return keepActions(rule, (action) => !wider.some((other) => other.actions.includes(action)));
  },
};

/** (4) Removes an action whose grants other rules cover. */
export const removeCoveredActions: Simplification = {
  name: "remove-covered-actions",
  simplify: (rule, policy) => {
    const { acl } = policy.search;
    const needed = new Set(policy.soleGrants(rule).map((grant) => acl.actionOf[grant]));
    return keepActions(rule, (action) => needed.has(acl.actionNumber(action)));
  },
};

function keepActions(rule: IndexedRule, isNeeded: (action: string) => boolean): Rule | undefined {
  const actions = rule.actions.filter(isNeeded);
  return actions.length < rule.actions.length ? { ...rule, actions } : undefined;
}
