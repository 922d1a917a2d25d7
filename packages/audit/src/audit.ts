import { type CoverOptions, findIntended } from "@orebac/cover";
import { Evaluator } from "@orebac/evaluator";
import { type Acl, type Rule, seededRandom } from "@orebac/model";
import { inBlockOrder } from "@orebac/model/internal";
import { isGroupCause, mayBeFavour, namesFewResources } from "./causes/groups.js";
import { type AcceptedFinding, type Audit, type FindingOptions, findingsOf } from "./findings.js";

export interface AuditOptions<A extends AcceptedFinding = AcceptedFinding>
  extends FindingOptions<A>,
    Partial<CoverOptions> {
  /** Well-formed rules to audit against. There is then no search. */
  readonly rules?: readonly Rule[];
  /** Leaves in the rules that give a group a few resources by id, as where an earlier policy may have meant them. */
  readonly keepsFavours?: boolean;
}

const STOPPED =
  "stopped early: these are the best rules so far, and grants not yet explained count as excess";

/** Finds the rules that an ACL seems meant to follow, and where it does not. `remarks` tell of the search. */
export async function audit<A extends AcceptedFinding>(
  acl: Acl,
  { rules, accepted, keepsFavours, random = seededRandom(1), ...search }: AuditOptions<A> = {},
): Promise<Audit<A> & { readonly remarks: readonly string[] }> {
  if (rules) return { ...findingsOf(acl, rules, { accepted }), remarks: [] };
  const found = await findIntended(acl, { ...search, random });
  const stopped = found.stoppedEarly ? [STOPPED] : [];
  const evaluator = new Evaluator(acl.objects);
  const all = inBlockOrder(found.rules, acl.objects.classes);
  const ordered = keepsFavours || acl.objects.hasUnknowns ? all : withoutFavours(acl, all, evaluator);
  const named = ordered.flatMap((rule, i) =>
    !keepsFavours && namesFewResources(rule, evaluator)
      ? `rule ${i + 1} picks a few resources by an id: the data cannot tell whether it is a mistake or meant`
      : [],
  );
  return { ...findingsOf(acl, ordered, { accepted }), remarks: [...stopped, ...named, ...found.remarks] };
}

/** Drops each rule that names a few resources, if its grants are then reported as a group's extra right. */
function withoutFavours(acl: Acl, rules: readonly Rule[], evaluator: Evaluator): readonly Rule[] {
  let kept = rules;
  for (const rule of rules.filter((each) => mayBeFavour(each, evaluator))) {
    const others = kept.filter((each) => each !== rule);
    const own = evaluator.grants([rule]).without(evaluator.grants(others));
    const reported = findingsOf(acl, others)
      .causes.filter(isGroupCause)
      .flatMap(({ findings }) => findings.filter((finding) => own.has(finding)));
    if (reported.length === own.size) kept = others;
  }
  return kept;
}
