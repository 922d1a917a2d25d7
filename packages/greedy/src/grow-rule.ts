import type { ConstraintAtom, GrantSet, IndexedRule, Side } from "@orebac/evaluator";
import { isIdentityCondition } from "@orebac/model";
import { computeCondition } from "./compute-condition.js";
import { DraftPolicy } from "./draft-policy.js";
import { leastUpperBound } from "./merge.js";
import type { Search } from "./search.js";
import { removeConjuncts, removeConstraints } from "./simplifications/remove-atoms.js";

/** Keeps the work for one seed from growing with the ACL. */
const MAX_REFUSALS = 100;

/**
 * Starts from every atom that the seed satisfies (`constraint` has those that relate its objects),
 * and takes in other uncovered grants for as long as what they all
 * share is a valid rule. There is none if only the bare `id` tells the seed from a denial.
 */
export function growRule(
  search: Search,
  seed: number,
  constraint: readonly ConstraintAtom[],
  uncovered: GrantSet,
): IndexedRule | undefined {
  const { acl, evaluator, judge } = search;
  const { all } = acl.objects;
  const first = acl.grant(seed);
  const types = { subject: all[first.subject].className, resource: all[first.resource].className };
  const describe = (side: Side, object: number): IndexedRule["subjectCondition"] =>
    computeCondition(search, side, types[side], [object]).filter((atom) => !isIdentityCondition(atom));
  let rule: IndexedRule = {
    subjectType: types.subject,
    subjectCondition: describe("subject", first.subject),
    resourceType: types.resource,
    resourceCondition: describe("resource", first.resource),
    constraint,
    actions: [first.action],
  };
  if (!judge.isValid(rule)) return undefined;

  for (let grant = 0, refusals = 0; grant < acl.size && refusals < MAX_REFUSALS; grant++) {
    if (!uncovered.has(grant) || acl.actionOf[grant] !== acl.actionOf[seed]) continue;
    const { subject, resource } = acl.grant(grant);
    if (all[subject].className !== types.subject || all[resource].className !== types.resource) continue;
    const widen = (side: Side, object: number): IndexedRule["subjectCondition"] => {
      const condition = rule[`${side}Condition`];
      const isIn = evaluator.select(types[side], condition).has(object);
      return isIn ? condition : leastUpperBound(evaluator, condition, describe(side, object));
    };
    const wider = {
      ...rule,
      subjectCondition: widen("subject", subject),
      resourceCondition: widen("resource", resource),
      constraint: rule.constraint.filter((atom) => atom.holds(subject, resource)),
    };
    const isSame =
      wider.subjectCondition === rule.subjectCondition &&
      wider.resourceCondition === rule.resourceCondition &&
      wider.constraint.length === rule.constraint.length;
    if (isSame || judge.isValid(wider)) rule = wider;
    else refusals++;
  }
  const policy = new DraftPolicy(search, []);
  return [removeConjuncts, removeConstraints].reduce(
    (current, step) => evaluator.index(step.simplify(current, policy) ?? current),
    rule,
  );
}
