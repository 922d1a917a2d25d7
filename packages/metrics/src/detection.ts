import { Evaluator } from "@orebac/evaluator";
import { Acl, type Finding, type Grant, type Rule } from "@orebac/model";
import { countShared, jaccard } from "./similarity.js";

/** How the errors that were found compare with those that were planted. */
export interface Detection {
  readonly planted: number;
  readonly found: number;
  /** The share of the found that were planted; none if nothing was found. */
  readonly precision?: number;
  /** The share of the planted that were found; none if nothing was planted. */
  readonly recall?: number;
  readonly jaccard: number;
}

/** The Jaccard similarity of the rules' grants and the true ones. */
export function agreement(rules: readonly Rule[], truth: Acl): number {
  const granted = new Evaluator(truth.objects).grants(rules);
  return jaccard(countShared(granted, truth), granted.size, truth.size);
}

/** The requests on which rules and an ACL differ, by the kind of finding that each would be. */
export function disagreements(rules: readonly Rule[], acl: Acl): Record<Finding["kind"], Acl> {
  const evaluator = new Evaluator(acl.objects);
  const granted = evaluator.grants(rules);
  const ungranted = acl.without(granted);
  const indexed = rules.map((rule) => evaluator.index(rule));
  const mayBeGranted = ({ subject, resource, action }: Grant): boolean =>
    rules.some(
      (rule, i) => rule.actions.includes(action) && evaluator.mayGrant(indexed[i], subject, resource),
    );
  const undecided = new Acl(acl.objects, acl.objects.hasUnknowns ? [...ungranted].filter(mayBeGranted) : []);
  return { excess: ungranted.without(undecided), lacking: granted.without(acl), undecided };
}

/** Scores errors of one kind. */
export function detection(found: Acl, planted: Acl): Detection {
  const shared = countShared(found, planted);
  const shareOf = ({ size }: Acl): number | undefined => (size > 0 ? shared / size : undefined);
  return {
    planted: planted.size,
    found: found.size,
    precision: shareOf(found),
    recall: shareOf(planted),
    jaccard: jaccard(shared, found.size, planted.size),
  };
}
