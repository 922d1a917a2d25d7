import { Evaluator } from "@orebac/evaluator";
import type { Acl, Rule } from "@orebac/model";
import { countShared, jaccard } from "./similarity.js";

/** How well rules that were learnt from a log give the grants that it does not show. */
export interface HeldOutScores {
  /** The Jaccard similarity of the rules' grants, together with the logged ones, and the true grants. */
  readonly agreement: number;
  /** The share of the held-out grants that the rules give; none if nothing was held out. */
  readonly recall?: number;
  /** The rules' grants that are not true, as a share of the true grants. */
  readonly wronglyGranted: number;
}

/** `heldOut` is the part of `truth` that the log does not show. */
export function scoreHeldOut(
  rules: readonly Rule[],
  { truth, heldOut }: { readonly truth: Acl; readonly heldOut: Acl },
): HeldOutScores {
  const granted = new Evaluator(truth.objects).grants(rules);
  const recalled = countShared(granted, heldOut);
  const right = truth.size - heldOut.size + recalled;
  const wrong = granted.size - countShared(granted, truth);
  return {
    agreement: jaccard(right, right + wrong, truth.size),
    recall: heldOut.size > 0 ? recalled / heldOut.size : undefined,
    wronglyGranted: wrong / Math.max(1, truth.size),
  };
}
