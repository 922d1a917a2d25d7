import { type CoverOptions, findIntended } from "@orebac/cover";
import { type Acl, type Rule, seededRandom } from "@orebac/model";
import { inBlockOrder } from "@orebac/model/internal";
import { type AcceptedFinding, type Audit, type FindingOptions, findingsOf } from "./findings.js";

export interface AuditOptions<A extends AcceptedFinding = AcceptedFinding>
  extends FindingOptions<A>,
    Partial<CoverOptions> {
  /** Well-formed rules to audit against. There is then no search. */
  readonly rules?: readonly Rule[];
}

const STOPPED =
  "stopped early: these are the best rules so far, and grants not yet explained count as excess";

/** Finds the rules that an ACL seems meant to follow, and where it does not. `remarks` tell of the search. */
export async function audit<A extends AcceptedFinding>(
  acl: Acl,
  { rules, accepted, random = seededRandom(1), ...search }: AuditOptions<A> = {},
): Promise<Audit<A> & { readonly remarks: readonly string[] }> {
  if (rules) return { ...findingsOf(acl, rules, { accepted }), remarks: [] };
  const found = await findIntended(acl, { ...search, random });
  const stopped = found.stoppedEarly ? [STOPPED] : [];
  const ordered = inBlockOrder(found.rules, acl.objects.classes);
  return { ...findingsOf(acl, ordered, { accepted }), remarks: [...stopped, ...found.remarks] };
}
