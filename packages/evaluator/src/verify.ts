import type { Acl, Rule } from "@orebac/model";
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
  const granted = new Evaluator(acl.objects, { trustFastPaths: false }).grants(rules);
  const [extra, missing] = [granted.without(acl), acl.without(granted)];
  return { exact: extra.size === 0 && missing.size === 0, extra, missing };
}
