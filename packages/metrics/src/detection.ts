import { Evaluator } from "@orebac/evaluator";
import type { Acl, Finding, Rule } from "@orebac/model";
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
  const granted = new Evaluator(acl.objects).grants(rules);
  const ungranted = acl.without(granted);
  return { excess: ungranted, lacking: granted.without(acl), undecided: ungranted.without(ungranted) };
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
