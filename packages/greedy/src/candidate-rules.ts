import type { ConstraintAtom, GrantSet, IndexedRule } from "@orebac/evaluator";
import { oralParts } from "@orebac/model";
import { computeCondition } from "./compute-condition.js";
import { generalizeRule } from "./generalize.js";
import { growRule } from "./grow-rule.js";
import type { Search } from "./search.js";

/** candidateConstraint: the catalogue's atomic constraints that hold between two objects. */
export function candidateConstraint(
  { acl, catalogue }: Search,
  subject: number,
  resource: number,
): ConstraintAtom[] {
  const { all } = acl.objects;
  return catalogue
    .constraints(all[subject].className, all[resource].className)
    .filter((atom) => atom.holds(subject, resource));
}

/**
 * The two valid rules that a seed grant gives: one from the subjects that are like the seed's, one from all the
 * actions that its subject has on its resource. The second sees whatever the caller has covered meanwhile. The
 * search's departures may leave it out, and may add a third.
 */
export function* candidateRules(search: Search, seed: number, uncovered: GrantSet): Iterable<IndexedRule> {
  const { acl, catalogue, departures } = search;
  const { subject, resource, action } = acl.grant(seed);
  const { all } = acl.objects;
  const [subjectType, resourceType] = [all[subject].className, all[resource].className];
  const candidates = candidateConstraint(search, subject, resource);
  const resourceCondition = computeCondition(search, "resource", resourceType, [resource]);
  const ruleFor = (subjects: readonly number[], actions: readonly string[]): IndexedRule => {
    const subjectCondition = computeCondition(search, "subject", subjectType, subjects);
    const rule = { subjectType, subjectCondition, resourceType, resourceCondition, constraint: [], actions };
    return generalizeRule(search, rule, candidates, uncovered);
  };

  const holding = new Set(candidates);
  const constraints = catalogue.constraints(subjectType, resourceType);
  const alike: number[] = [];
  const { start, end } = acl.objects.range(subjectType);
  for (let other = start; other < end && all[other].className === subjectType; other++) {
    if (acl.find(other, acl.actionOf[seed], resource) < 0) continue;
    if (constraints.every((atom) => atom.holds(other, resource) === holding.has(atom))) alike.push(other);
  }
  yield ruleFor(alike, [action]);
  const actions = acl.actions.filter((_, number) => acl.find(subject, number, resource) >= 0);
  const isRepeat = alike.length === 1 && actions.length === 1;
  if (!isRepeat || !departures.skipRepeatedCandidate) yield ruleFor([subject], actions);

  // Further operators, such as an order or a negation, hold for half of all pairs. Generalising one seed takes such
  // coincidences for the rule, and they drop out only among many grants.
  const isExtended = search.classes.language.operators.length > oralParts.operators.length;
  const grown =
    isExtended && departures.grownCandidate ? growRule(search, seed, candidates, uncovered) : undefined;
  if (grown) yield grown;
}
