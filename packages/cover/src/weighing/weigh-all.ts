import type { Acl } from "@orebac/model";
import type { Mining } from "../gathering/explainer.js";
import { BENEFIT_OF_DOUBT, FLAWLESS } from "../parameters.js";
import { Sample } from "../sampling/sample.js";
import type { Scope } from "../sampling/scope.js";
import type { Evidence } from "./evidence.js";
import { type Weighed, weigh } from "./weigh.js";

/** A larger ACL is weighed on a sample of its subjects. */
const WEIGHED_GRANTS = { most: 12_000, first: 8000 };
const MAX_SAMPLES = 3;
const RESTARTS = 2;
/** How many subjects join the sample for being worst explained, and by how many standard deviations they must be. */
const OUTLIERS = 24;
const LEAST_SURPRISE = 4;

/** Weighs a sample of the subjects, and again with those that its rules explain worst. */
export async function weighAll(
  mining: Mining,
  evidence: Evidence,
  start: Pick<Weighed, "rules" | "rates">,
): Promise<{ weighed: Weighed; meant: Acl }> {
  const { permitted } = evidence;
  const sample = new Sample(mining, permitted, WEIGHED_GRANTS);
  let weighed: Weighed = { ...start, bits: 0 };
  let meant: Acl | undefined;
  for (let round = 1; ; round++) {
    weighed = await weigh(mining, sample.scope, evidence, weighed);
    if (permitted.objects.hasUnknowns && evidence.kind === "acl") {
      weighed = await searchedAfresh(mining, sample.scope, evidence, weighed);
      weighed = await unlessFlawless(mining, sample.scope, evidence, weighed);
    }
    const earlier = meant;
    meant = mining.evaluator.grants(weighed.rules);
    const isSettled = round === MAX_SAMPLES || meant.size === earlier?.size || (await mining.isStopped());
    if (isSettled || sample.scope === sample.whole) return { weighed, meant };
    const misfits = [
      permitted.without(meant),
      ...(evidence.kind === "acl" ? [meant.without(permitted)] : []),
    ];
    const outliers = misfits.flatMap((each) => worstOff(each, permitted));
    if (!sample.learn(outliers, [])) return { weighed, meant };
  }
}

/** Unknown values let loose rules explain much, and trap a search. So others start from nothing, and pool their rules. */
async function searchedAfresh(
  mining: Mining,
  scope: Scope,
  evidence: Evidence,
  first: Weighed,
): Promise<Weighed> {
  let best = first;
  for (let restart = 0; restart < RESTARTS; restart++) {
    const { rules, rates } = best;
    const fresh = await weigh(mining, scope, evidence, { rules: [], rates });
    const pooled = await weigh(mining, scope, evidence, { rules: [...rules, ...fresh.rules], rates });
    best = [best, fresh, pooled].reduce((a, b) => (b.bits < a.bits ? b : a));
  }
  return best;
}

/** No policy is exact where values are unknown. The nearest thing is the one that is best if mistakes are all but ruled out. */
async function unlessFlawless(
  mining: Mining,
  scope: Scope,
  evidence: Evidence,
  weighed: Weighed,
): Promise<Weighed> {
  const flawless = await weigh(mining, scope, evidence, { rules: weighed.rules, rates: FLAWLESS }, true);
  return flawless.bits <= BENEFIT_OF_DOUBT * weighed.bits ? flawless : weighed;
}

/** The subjects with most misfits for their grants, by the spread that chance would give. */
function worstOff(misfits: Acl, permitted: Acl): number[] {
  const countOf = ({ firstGrant }: Acl, subject: number): number =>
    firstGrant[subject + 1] - firstGrant[subject];
  const surprise = (subject: number): number => {
    const expected = (countOf(permitted, subject) * misfits.size) / permitted.size;
    return (countOf(misfits, subject) - expected) / Math.sqrt(expected + 1);
  };
  const outliers = [...new Set(misfits.subjectOf)].filter((subject) => surprise(subject) > LEAST_SURPRISE);
  return outliers.sort((a, b) => surprise(b) - surprise(a)).slice(0, OUTLIERS);
}
