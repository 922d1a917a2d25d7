import type { IndexedRule } from "@orebac/evaluator";
import { isWithin } from "@orebac/evaluator/internal";
import type { Acl, Rule } from "@orebac/model";
import { followLeads, type Leads } from "@orebac/routes";
import { holdAgainst, type ValidRules } from "./exact.js";
import type { Mining } from "./gathering/explainer.js";
import type { CoverOptions } from "./run.js";
import { Scope } from "./sampling/scope.js";

/** Those that the options bring, or else those of a search. Declared classes have none. */
export async function leadsFor(
  acl: Acl,
  options: CoverOptions,
  isExact: boolean = true,
): Promise<Leads | undefined> {
  return options.leads ?? followLeads(acl, { ...options, isExact });
}

/** Those of the leads' rules that keep to the user's limits. */
export function admitted(
  { evaluator }: Mining,
  rules: readonly Rule[] = [],
  { limits = {} }: CoverOptions,
): IndexedRule[] {
  return rules.filter((rule) => isWithin(rule, limits)).map((rule) => evaluator.index(rule));
}

/** The leads come from a sample. This is what the whole ACL leaves of them. */
export function confirmed({ evaluator }: Mining, acl: Acl, rules: readonly IndexedRule[]): ValidRules {
  const { valid, uncovered } = holdAgainst(new Scope(evaluator, acl), rules);
  return { rules: valid, uncovered, candidates: 0, isProved: false };
}
