import type { IndexedRule } from "@orebac/evaluator";
import type { Acl } from "@orebac/model";
import { ExactSearch, type ValidRules } from "./exact.js";
import type { Mining } from "./gathering/explainer.js";
import {
  ACTION,
  ALLOWANCE,
  BENEFIT_OF_DOUBT,
  FEW_EXCEPTIONS,
  FIRST_RATES,
  SECOND_TRY,
} from "./parameters.js";
import { RuleCode } from "./weighing/code.js";
import { weighAll } from "./weighing/weigh-all.js";

/** Rules that differ from the ACL in so many requests. */
export interface Inexact {
  readonly rules: readonly IndexedRule[];
  readonly candidates: number;
  readonly exceptions: number;
}

/** How far the exact search has got before the weighing. */
interface Attempt {
  readonly search?: ExactSearch;
  readonly found?: ValidRules;
  /** Its rules need no weighing. */
  readonly isConvincing?: boolean;
}

/** The exact policy if it is believable, and otherwise the rules that the ACL follows but for some exceptions. */
export async function exactOrWeighed(
  mining: Mining,
  acl: Acl,
  attempt: Attempt,
): Promise<ValidRules | Inexact> {
  const { search, found, isConvincing } = attempt;
  if (found && isConvincing) return found;
  const start = { rules: found?.rules ?? mining.known, rates: FIRST_RATES };
  const { weighed, meant } = await weighAll(mining, { permitted: acl, kind: "acl" }, start);
  const exceptions = differences(acl, meant);
  const exact = found ?? (await lastTry(mining, acl, weighed.rules.length, exceptions, search));
  const isBelievable =
    exact?.uncovered.length === 0 && bitsOf(mining, acl, exact.rules) <= BENEFIT_OF_DOUBT * weighed.bits;
  return exact && isBelievable ? exact : { ...(await reworded(mining, weighed.rules, meant)), exceptions };
}

/** For an ACL that is expected to be clean: the exact search, for as long as it shows no sign of mistakes. */
export async function exactAttempt(mining: Mining, acl: Acl): Promise<Attempt> {
  const search = new ExactSearch(mining, acl);
  const found = await search.run(ALLOWANCE);
  if (found) return { found, isConvincing: found.uncovered.length === 0 || (await mining.isStopped()) };
  const longer = acl.objects.hasUnknowns ? undefined : await search.run(SECOND_TRY.allowance);
  const isClean = longer?.uncovered.length === 0 && longer.poorRules <= SECOND_TRY.poorRules;
  return isClean ? { found: longer, isConvincing: true } : { search };
}

/** A few exceptions may all be small true rules. Those look like wasted seeds too, and a long policy has more of them. */
async function lastTry(
  mining: Mining,
  acl: Acl,
  rules: number,
  exceptions: number,
  begun?: ExactSearch,
): Promise<ValidRules | undefined> {
  if (exceptions > FEW_EXCEPTIONS || acl.objects.hasUnknowns) return undefined;
  return (begun ?? new ExactSearch(mining, acl)).run(ALLOWANCE + rules + exceptions / 4);
}

export function differences(acl: Acl, meant: Acl): number {
  return meant.without(acl).size + acl.without(meant).size;
}

export function bitsOf({ prices }: Mining, acl: Acl, rules: readonly IndexedRule[]): number {
  const code = new RuleCode(prices, acl);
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
