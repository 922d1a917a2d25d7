import type { IndexedRule } from "@orebac/evaluator";
import { type Acl, normalizeRules, type Rule } from "@orebac/model";
import { searchExactly, type ValidRules } from "./exact.js";
import type { Mining } from "./gathering/explainer.js";
import { type CoverOptions, startMining } from "./run.js";
import { Sample } from "./sampling/sample.js";
import type { Scope } from "./sampling/scope.js";
import { ACTION, RuleCode } from "./weighing/code.js";
import type { Evidence } from "./weighing/evidence.js";
import { type Weighed, weigh } from "./weighing/weigh.js";

export interface IntendedRules {
  readonly rules: Rule[];
  /** What the user should know of the search, such as that a path limit had to be lowered. */
  readonly remarks: readonly string[];
  readonly stoppedEarly: boolean;
}

/** Rules that differ from the ACL in so many requests. */
interface Inexact {
  readonly rules: readonly IndexedRule[];
  readonly candidates: number;
  readonly exceptions: number;
}

/** How many seeds the exact search may waste before the ACL is suspected of mistakes. */
export const ALLOWANCE: number = 10;
/** With no more exceptions than this, they may all be small rules, and the exact search gets a longer try. */
const FEW_EXCEPTIONS = 40;
/**
 * An exact policy is believed if it is no more than this much longer than rules with exceptions. Real policies have
 * a tail of small rules, and the longer a policy is, the less one more should surprise.
 */
const BENEFIT_OF_DOUBT = 1.12;
/** Strict on rules that give too much, since it is easier to loosen a rule later than to replace it by several. */
const FIRST_RATES = { excess: 1 / 8, absent: 1 / 32, denied: 1 / 32 };
const FLAWLESS = { excess: 2 ** -20, absent: 2 ** -40, denied: 2 ** -40 };
/** A larger ACL is weighed on a sample of its subjects. */
const WEIGHED_GRANTS = { most: 12_000, first: 8000 };
const MAX_SAMPLES = 3;
/** How many subjects join the sample for being worst explained, and by how many standard deviations they must be. */
const OUTLIERS = 24;
const LEAST_SURPRISE = 4;

/** The rules that an ACL seems meant to follow. They are exact only if it seems to have no mistakes. */
export async function findIntended(acl: Acl, options: CoverOptions): Promise<IntendedRules> {
  const mining = startMining(acl, options);
  const { rules } = await intendedBy(mining, acl);
  return {
    rules: normalizeRules(rules),
    remarks: mining.vocabulary.lowerings,
    stoppedEarly: options.signal?.aborted === true,
  };
}

/** Weighs rules with exceptions against the exact policy, which may have been `found` already. */
export async function intendedBy(
  mining: Mining,
  acl: Acl,
  found?: ValidRules,
): Promise<ValidRules | Inexact> {
  const { weighed, meant } = await weighAll(mining, { permitted: acl }, found?.rules ?? []);
  const exceptions = meant.without(acl).size + acl.without(meant).size;
  const mayBeClean = exceptions <= FEW_EXCEPTIONS && !acl.objects.hasUnknowns;
  const exact =
    found ?? (mayBeClean ? await searchExactly(mining, acl, ALLOWANCE + exceptions / 4) : undefined);
  const code = new RuleCode(mining.prices, acl);
  const bitsOf = (rules: readonly IndexedRule[]): number =>
    rules.reduce((sum, rule) => sum + code.ofBody(rule) + ACTION * rule.actions.length, 0);
  if (exact?.uncovered.length === 0 && bitsOf(exact.rules) <= BENEFIT_OF_DOUBT * weighed.bits) return exact;
  return { ...(await reworded(mining, weighed.rules, meant)), exceptions };
}

/** The rules as the exact search would word their grants. Where values are unknown, a wording decides more than grants. */
async function reworded(
  mining: Mining,
  rules: readonly IndexedRule[],
  meant: Acl,
): Promise<{ rules: readonly IndexedRule[]; candidates: number }> {
  const mayReword = meant.size > 0 && !meant.objects.hasUnknowns && !(await mining.isStopped());
  const exact = mayReword ? await searchExactly(mining, meant, Number.POSITIVE_INFINITY, rules) : undefined;
  return exact?.uncovered.length === 0 ? exact : { rules, candidates: rules.length };
}

/** Weighs a sample of the subjects, and again with those that its rules explain worst. */
async function weighAll(
  mining: Mining,
  evidence: Evidence,
  known: readonly IndexedRule[],
): Promise<{ weighed: Weighed; meant: Acl }> {
  const { permitted } = evidence;
  const sample = new Sample(mining, permitted, WEIGHED_GRANTS);
  let weighed: Weighed = { rules: known, rates: FIRST_RATES, bits: 0 };
  let meant: Acl | undefined;
  for (let round = 1; ; round++) {
    weighed = await weigh(mining, sample.scope, evidence, weighed);
    if (permitted.objects.hasUnknowns)
      weighed = await unlessFlawless(mining, sample.scope, evidence, weighed);
    const earlier = meant;
    meant = mining.evaluator.grants(weighed.rules);
    const isSettled = round === MAX_SAMPLES || meant.size === earlier?.size || (await mining.isStopped());
    if (isSettled || sample.scope === sample.whole) return { weighed, meant };
    const misfits = [permitted.without(meant), ...(evidence.isPartial ? [] : [meant.without(permitted)])];
    if (
      !sample.learn(
        misfits.flatMap((each) => worstOff(each, permitted)),
        [],
      )
    )
      return { weighed, meant };
  }
}

/** No policy is exact where values are unknown. The nearest thing is the one that is best if mistakes are all but ruled out. */
async function unlessFlawless(
  mining: Mining,
  scope: Scope,
  evidence: Evidence,
  weighed: Weighed,
): Promise<Weighed> {
  if (evidence.isPartial) return weighed;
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
