// What the cover miner makes of the leads of tables. Their rules are priced so as to hold on other data, whereas the
// cheapest rule over a real schema is often a coincidence. So they stand, unless there is cause to doubt them.

import type { IndexedRule } from "@orebac/evaluator";
import { isWithin, switchesFor } from "@orebac/evaluator/internal";
import { leastWsc } from "@orebac/metrics";
import type { Acl, Rule } from "@orebac/model";
import { followLeads, type Leads } from "@orebac/routes";
import { holdAgainst, type ValidRules } from "./exact.js";
import type { Mining } from "./gathering/explainer.js";
import { ownGrants } from "./own-grants.js";
import { BENEFIT_OF_DOUBT, BY_ID, FEW_CASES, MOST_THIN, NEARLY_ALL } from "./parameters.js";
import { plainPolicy } from "./plain.js";
import { type CoverOptions, startMining } from "./run.js";
import { Scope } from "./sampling/scope.js";

const UNEXPLAINED = { exact: NEARLY_ALL, intended: 0, partial: 1 };
/** What a search may then spend on bettering them, in the units of `Vocabulary.work`. */
const FURTHER_WORK = 30_000_000;
const SPENT = "the search beyond the routes used up its budget, so better rules may be missed";

/** Rules, with the grants that they leave to ids, if any. */
type Policy = Pick<ValidRules, "rules"> & Partial<ValidRules>;

/** A run, with what is known of its ACL at the start. Without `followRoutes` it has neither a plain policy nor leads. */
export interface Run {
  readonly mining: Mining;
  /** The policy of tables that need no routes. */
  readonly plain?: ValidRules;
  /** The leads' valid rules, as far as the whole ACL bears them out. */
  readonly led?: ValidRules;
  /** The rules that the ACL follows but for its mistakes, if the routes were searched for those. */
  readonly intended?: readonly IndexedRule[];
  /** Whether the tables' own fields give a small catalogue. */
  readonly isSmall?: boolean;
  /** What the user should know of the searches so far. */
  remarks(): string[];
}

/** `goal` is what the caller seeks: rules that give just these grants, those that they were meant to follow, or those behind a part. */
export async function startRun(
  acl: Acl,
  options: CoverOptions,
  goal: "exact" | "intended" | "partial",
): Promise<Run> {
  const isExact = goal !== "partial";
  const first = startMining(acl, options);
  const run = { mining: first, remarks: () => first.vocabulary.lowerings };
  if (!switchesFor(acl.objects.classes, options).followRoutes) return run;
  const plain = isExact && !options.leads ? await plainPolicy(first, acl) : undefined;
  if (plain) return { ...run, plain };
  const isSmall = isExact && first.vocabulary.isSmall;
  const mostUnexplained = isSmall && goal === "exact" ? 1 : UNEXPLAINED[goal];
  const leads = options.leads ?? (await followLeads(acl, { ...options, isExact, mostUnexplained }));
  return leads ? { ...startLedRun(acl, options, leads), isSmall } : run;
}

function startLedRun(acl: Acl, options: CoverOptions, leads: Leads): Run {
  // Afresh, since the objects have gained relations.
  const mining = startMining(acl, options);
  const { evaluator, vocabulary } = mining;
  const admitted = (rules: readonly Rule[]): IndexedRule[] =>
    rules.filter((rule) => isWithin(rule, options.limits ?? {})).map((rule) => evaluator.index(rule));
  // They come from a sample.
  const { valid, uncovered } = holdAgainst(new Scope(evaluator, acl), admitted(leads.valid));
  const isSpent = (): boolean => uncovered.length <= NEARLY_ALL * acl.size && vocabulary.work > FURTHER_WORK;
  return {
    mining: {
      ...mining,
      known: [...valid, ...admitted([...leads.likely, ...(leads.intended ?? [])])],
      isStopped: async () => (await mining.isStopped()) || isSpent(),
    },
    led: { rules: valid, uncovered, candidates: 0, isProved: false },
    intended: leads.intended && admitted(leads.intended),
    remarks: () => [...leads.remarks, ...(isSpent() ? [SPENT] : []), ...vocabulary.lowerings],
  };
}

/**
 * The leads, if they are exact and few of them are thin. Otherwise they may be patches around what routes cannot say,
 * so `search` runs with them among its candidates. A coincidence always saves a little, so its policy must cost
 * clearly less to replace them; and a large catalogue has so many that it is searched only if the leads leave much.
 * A user's own measure of policies is followed to the letter.
 */
export async function leadsOrBetter<T extends Policy>(
  { mining, led, isSmall }: Run,
  acl: Acl,
  { policyQuality = leastWsc }: CoverOptions,
  search: () => Promise<T>,
): Promise<T | ValidRules> {
  if (!led) return search();
  const isOwnMeasure = policyQuality.name !== leastWsc.name;
  const isDoubtful = isSmall
    ? led.uncovered.length > 0 || shareThin(mining, acl, led.rules) > MOST_THIN
    : led.uncovered.length > NEARLY_ALL * acl.size;
  if (!(isOwnMeasure || isDoubtful) || (await mining.isStopped())) return led;
  const searched = await search();
  const margin = isOwnMeasure || led.uncovered.length > 0 ? 1 : BENEFIT_OF_DOUBT;
  return margin * costOf(mining, searched) <= costOf(mining, led) ? searched : led;
}

export function costOf({ prices }: Mining, { rules, uncovered = [] }: Policy): number {
  return rules.reduce((sum, rule) => sum + prices.ofRule(rule), BY_ID * uncovered.length);
}

function shareThin({ evaluator }: Mining, acl: Acl, rules: readonly IndexedRule[]): number {
  const isThin = (own: readonly number[]): boolean =>
    [acl.subjectOf, acl.resourceOf].some(
      (objectOf) => new Set(own.map((grant) => objectOf[grant])).size < FEW_CASES,
    );
  return ownGrants(evaluator, acl, rules).filter(isThin).length / rules.length;
}
