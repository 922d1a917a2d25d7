import { type CoverOptions, findLogged } from "@orebac/cover";
import { type AccessLog, InputError, seededRandom } from "@orebac/model";
import { inBlockOrder } from "@orebac/model/internal";
import type { AcceptedFinding, FindingOptions } from "./findings.js";
import { findingsInLog, type LogAudit } from "./log-findings.js";

export interface LearnOptions<A extends AcceptedFinding = AcceptedFinding>
  extends FindingOptions<A>,
    Partial<CoverOptions> {
  /** How much worse a wrong grant is than a wrong denial; 1 by default. */
  readonly wrongGrantCost?: number;
}

export interface Learning<A extends AcceptedFinding = AcceptedFinding> extends LogAudit<A> {
  /** The estimated share of the rules' grants that the log shows. */
  readonly completeness: number;
  /** They tell of the search. */
  readonly remarks: readonly string[];
}

const STOPPED =
  "stopped early: these are the best rules so far, and requests not yet explained count as excess";

/** Finds the rules that a log's decisions seem to follow, and the logged requests that they decide otherwise. */
export async function learn<A extends AcceptedFinding>(
  log: AccessLog,
  { accepted, random = seededRandom(1), wrongGrantCost = 1, ...search }: LearnOptions<A> = {},
): Promise<Learning<A>> {
  if (!(wrongGrantCost > 0 && Number.isFinite(wrongGrantCost)))
    throw new InputError(`the cost of a wrong grant must be a number above 0, not ${wrongGrantCost}`);
  const { rules, completeness, remarks, stoppedEarly } = await findLogged(log, {
    ...search,
    random,
    wrongGrantCost,
  });
  const stopped = stoppedEarly ? [STOPPED] : [];
  const ordered = inBlockOrder(rules, log.permitted.objects.classes);
  return { ...findingsInLog(log, ordered, { accepted }), completeness, remarks: [...stopped, ...remarks] };
}
