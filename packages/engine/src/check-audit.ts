import type { Audit } from "@orebac/audit";
import { verify } from "@orebac/evaluator";
import { Acl, type Finding } from "@orebac/model";

/**
 * Whether the rules' grants, corrected by the findings, are the ACL, with each difference reported once and nothing
 * else reported. The grants are computed afresh.
 */
export function accountsFor({ rules, findings, accepted }: Audit, acl: Acl): boolean {
  const { extra, missing } = verify(rules, acl);
  const all = [...findings, ...accepted];
  const areExactly = (listed: readonly Finding[], due: Acl): boolean =>
    listed.length === due.size && due.without(new Acl(acl.objects, listed)).size === 0;
  const lacking = all.filter(({ kind }) => kind === "lacking");
  const held = all.filter(({ kind }) => kind !== "lacking");
  return areExactly(lacking, extra) && areExactly(held, missing);
}
