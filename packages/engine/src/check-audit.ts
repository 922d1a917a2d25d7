import type { Audit, LogAudit } from "@orebac/audit";
import { type Verdict, verify, verifyLog } from "@orebac/evaluator";
import { type AccessLog, Acl, type Finding } from "@orebac/model";

/**
 * Whether the rules' grants, corrected by the findings, are the ACL, with each difference reported once and nothing
 * else reported. The grants are computed afresh.
 */
export function accountsFor(audit: Audit, acl: Acl): boolean {
  return listsExactly(audit, verify(audit.rules, acl));
}

/** The same for the requests of a log. */
export function accountsForLog(audit: LogAudit, log: AccessLog): boolean {
  return listsExactly(audit, verifyLog(audit.rules, log));
}

function listsExactly(
  { findings, accepted }: Pick<Audit, "findings" | "accepted">,
  { extra, missing }: Verdict,
): boolean {
  const all = [...findings, ...accepted];
  const areExactly = (listed: readonly Finding[], due: Acl): boolean =>
    listed.length === due.size && due.without(new Acl(due.objects, listed)).size === 0;
  const lacking = all.filter(({ kind }) => kind === "lacking");
  const held = all.filter(({ kind }) => kind !== "lacking");
  return areExactly(lacking, extra) && areExactly(held, missing);
}
