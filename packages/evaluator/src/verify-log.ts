import { type AccessLog, Acl, type Rule } from "@orebac/model";
import { AclJudge } from "./acl-judge.js";
import { Evaluator } from "./evaluator.js";
import type { Verdict } from "./verify.js";

/**
 * Holds rules against a log's decisions, afresh. `extra` are the denied requests that they give, and `missing` the
 * permitted ones that they do not. What else they grant is not listed, since it may be far more than the log.
 */
export function verifyLog(rules: readonly Rule[], { permitted, denied }: AccessLog): Verdict {
  const evaluator = new Evaluator(permitted.objects, { trustFastPaths: false });
  const indexed = rules.map((rule) => evaluator.index(rule));
  const givenAmong = (requests: Acl): Acl => {
    const judge = new AclJudge(evaluator, requests);
    const { objects, subjectOf, resourceOf, actionOf, actions } = requests;
    const isGiven = new Uint8Array(requests.size);
    for (const rule of indexed) for (const request of judge.covered(rule)) isGiven[request] = 1;
    return new Acl(objects, (add) => {
      for (let i = 0; i < isGiven.length; i++)
        if (isGiven[i]) add(subjectOf[i], resourceOf[i], actions[actionOf[i]]);
    });
  };
  const extra = givenAmong(denied ?? new Acl(permitted.objects, []));
  const missing = permitted.without(givenAmong(permitted));
  return { exact: extra.size + missing.size === 0, extra, missing };
}
