import type { IndexedRule } from "@orebac/evaluator";
import { type Acl, atomKey, normalizeRules, type Rule } from "@orebac/model";
import { allowingForEscapes } from "./escapes/escapes.js";
import { withoutExemptions } from "./escapes/exemptions.js";
import { ALLOWANCE, ExactSearch, type ValidRules } from "./exact.js";
import type { Mining } from "./gathering/explainer.js";
import { leadsOrBetter, type Run, startRun } from "./leads.js";
import { type CoverOptions, startMining } from "./run.js";
import { ACTION, RuleCode } from "./weighing/code.js";
import { BENEFIT_OF_DOUBT, weighAll } from "./weighing/weigh-all.js";

export interface IntendedRules {
  readonly rules: Rule[];
  /** What the user should know of the search, such as that a path limit had to be lowered. */
  readonly remarks: readonly string[];
  readonly stoppedEarly: boolean;
}

/** Rules that differ from the ACL in so many requests. */
export interface Inexact {
  readonly rules: readonly IndexedRule[];
  readonly candidates: number;
  readonly exceptions: number;
}

/** With no more exceptions than this, they may all be small rules, and the exact search gets a longer try. */
const FEW_EXCEPTIONS = 100;
/** Two policies that differ in no more than this share of their grants mean the same. */
const SAME_MEANING = 0.0025;
/** Strict on rules that give too much, since it is easier to loosen a rule later than to replace it by several. */
const FIRST_RATES = { excess: 1 / 8, absent: 1 / 32, denied: 1 / 32 };

/** The rules that an ACL seems meant to follow. They are exact only if it seems to have no mistakes. */
export async function findIntended(acl: Acl, options: CoverOptions): Promise<IntendedRules> {
  const { rules: first, run } = await searchOnce(acl, options);
  const rulesOf = async (part: Acl): Promise<Rule[] | undefined> => {
    if (options.signal?.aborted) return undefined;
    const { rules } = await searchOnce(part, { ...options, leads: undefined, onProgress: undefined });
    return options.signal?.aborted ? undefined : rules;
  };
  const lengthOf = (rules: readonly Rule[]): number => {
    // Afresh, since each search may add relations to the objects.
    const { evaluator, prices } = startMining(acl, options);
    return bitsOf(
      rules.map((rule) => evaluator.index(rule)),
      new RuleCode(prices, acl),
    );
  };
  const withoutEscapes = async (): Promise<Rule[]> => {
    const guarded = await allowingForEscapes({ acl, rules: first }, { rulesOf, lengthOf });
    return withoutExemptions(acl, guarded, (rule) => lengthOf([rule]));
  };
  // An object whose value is unknown would pass for one that escapes a guard.
  const rules = acl.objects.hasUnknowns ? first : await withoutEscapes();
  return { rules, remarks: run.remarks(), stoppedEarly: options.signal?.aborted === true };
}

/** A search that prices each mistaken grant by itself. */
async function searchOnce(acl: Acl, options: CoverOptions): Promise<{ rules: Rule[]; run: Run }> {
  const run = await startRun(acl, options, "intended");
  const { mining, plain, led, intended } = run;
  const weigh = (): Promise<ValidRules | Inexact> => intendedBy(mining, acl, { found: plain });
  const { rules } = await (intended
    ? routedOrBetter(run, intended, weigh)
    : led?.uncovered.length
      ? weigh()
      : leadsOrBetter(run, acl, options, weigh));
  return { rules: normalizeRules(rules), run };
}

/**
 * The rules that the routes found beside the mistakes. A large catalogue is too slow to weigh, and too full of
 * coincidences. A small one is weighed too, since that knows more kinds of mistake. Where the two agree on what is
 * meant, the routes' wording is the likelier to hold on other data.
 */
async function routedOrBetter(
  { mining, isSmall }: Run,
  routed: readonly IndexedRule[],
  weigh: () => Promise<Pick<Inexact, "rules">>,
): Promise<Pick<Inexact, "rules">> {
  if (!isSmall || (await mining.isStopped())) return { rules: routed };
  const weighed = await weigh();
  const [ours, theirs] = [routed, weighed.rules].map((rules) => mining.evaluator.grants(rules));
  const known = new Set(atomsOf(routed));
  const isReworded = atomsOf(weighed.rules).some((atom) => !known.has(atom));
  return isReworded && differences(ours, theirs) <= SAME_MEANING * ours.size ? { rules: routed } : weighed;
}

function atomsOf(rules: readonly Rule[]): string[] {
  return rules.flatMap((rule) =>
    [...rule.subjectCondition, ...rule.resourceCondition, ...rule.constraint].map(atomKey),
  );
}

/** Weighs rules with exceptions against the exact policy, which a `search` may have begun to seek, or `found`. */
export async function intendedBy(
  mining: Mining,
  acl: Acl,
  { search, found }: { readonly search?: ExactSearch; readonly found?: ValidRules } = {},
): Promise<ValidRules | Inexact> {
  const { weighed, meant } = await weighAll(
    mining,
    { permitted: acl, kind: "acl" },
    { rules: found?.rules ?? mining.known, rates: FIRST_RATES },
  );
  const exceptions = differences(acl, meant);
  const mayBeClean = exceptions <= FEW_EXCEPTIONS && !acl.objects.hasUnknowns;
  // Small true rules look like wasted seeds too, and a long policy has more of them.
  const allowance = ALLOWANCE + weighed.rules.length + exceptions / 4;
  const exact =
    found ?? (mayBeClean ? await (search ?? new ExactSearch(mining, acl)).run(allowance) : undefined);
  const code = new RuleCode(mining.prices, acl);
  if (exact?.uncovered.length === 0 && bitsOf(exact.rules, code) <= BENEFIT_OF_DOUBT * weighed.bits)
    return exact;
  return { ...(await reworded(mining, weighed.rules, meant)), exceptions };
}

export function differences(acl: Acl, meant: Acl): number {
  return meant.without(acl).size + acl.without(meant).size;
}

function bitsOf(rules: readonly IndexedRule[], code: RuleCode): number {
  return rules.reduce((sum, rule) => sum + code.ofBody(rule) + ACTION * rule.actions.length, 0);
}

/** The rules as the exact search would word their grants. Where values are unknown, a wording decides more than grants. */
export async function reworded(
  mining: Mining,
  rules: readonly IndexedRule[],
  meant: Acl,
): Promise<{ rules: readonly IndexedRule[]; candidates: number }> {
  const mayReword = meant.size > 0 && !meant.objects.hasUnknowns && !(await mining.isStopped());
  const exact = mayReword
    ? await new ExactSearch(mining, meant, rules).run(Number.POSITIVE_INFINITY)
    : undefined;
  return exact?.uncovered.length === 0 ? exact : { rules, candidates: rules.length };
}
