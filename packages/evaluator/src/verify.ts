import { Acl, type Rule } from "@orebac/model";
import { Evaluator } from "./evaluator.js";

export interface Verdict {
  readonly exact: boolean;
  /** Granted by the rules and not by the ACL. */
  readonly extra: Acl;
  /** Granted by the ACL and not by the rules. */
  readonly missing: Acl;
}

/** Compares the rules' grants with an ACL. It starts afresh, so no cache of a search can sway it. */
export function verify(rules: readonly Rule[], acl: Acl): Verdict {
  const evaluator = new Evaluator(acl.objects, { trustFastPaths: false });
  // Each grant of the rules is ticked off as it is found, so that a large ACL is not held twice.
  const isGranted = new Uint8Array(acl.size);
  const extra = new Acl(acl.objects, (add) => {
    for (const rule of rules) {
      const numbers = rule.actions.map((action) => acl.actionNumber(action));
      const following = new Int32Array(numbers.length);
      evaluator.forEachPair(rule, (subject, resource) => {
        for (let i = 0; i < numbers.length; i++) {
          const grant = acl.find(subject, numbers[i], resource, following[i]);
          following[i] = grant + 1;
          if (grant >= 0) isGranted[grant] = 1;
          else add(subject, resource, rule.actions[i]);
        }
      });
    }
  });
  const missing = new Acl(acl.objects, (add) => {
    for (let grant = isGranted.indexOf(0); grant >= 0; grant = isGranted.indexOf(0, grant + 1))
      add(acl.subjectOf[grant], acl.resourceOf[grant], acl.actions[acl.actionOf[grant]]);
  });
  return { exact: extra.size === 0 && missing.size === 0, extra, missing };
}
