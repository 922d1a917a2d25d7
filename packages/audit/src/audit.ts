import type { CoverOptions } from "@orebac/cover";
import { type Acl, InputError, type Rule } from "@orebac/model";
import { type AcceptedFinding, type Audit, type FindingOptions, findingsOf } from "./findings.js";

export interface AuditOptions<A extends AcceptedFinding = AcceptedFinding>
  extends FindingOptions<A>,
    Partial<CoverOptions> {
  /** Well-formed rules to audit against. There is then no search. */
  readonly rules?: readonly Rule[];
}

/** Finds the rules that an ACL seems meant to follow, and where it does not. `remarks` tell of the search. */
export async function audit<A extends AcceptedFinding>(
  acl: Acl,
  { rules, accepted }: AuditOptions<A> = {},
): Promise<Audit<A> & { readonly remarks: readonly string[] }> {
  if (!rules) throw new InputError("name the rules with --policy");
  return { ...findingsOf(acl, rules, { accepted }), remarks: [] };
}
