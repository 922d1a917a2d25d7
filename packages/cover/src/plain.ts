// Tables that plain paths explain need no routes, whose search costs more and cannot share a rule between classes.

import { classPairs } from "@orebac/evaluator";
import type { Acl } from "@orebac/model";
import { ExactSearch, type ValidRules } from "./exact.js";
import type { Mining } from "./gathering/explainer.js";
import { ALLOWANCE, MOST_POOR } from "./parameters.js";

/** Each pair of classes has small rules of its own, which look like wasted seeds. So many pairs get an allowance each. */
const MOST_PAIRS = 3;

/** An exact policy on the fields as they were read, if the catalogue is small and the rules show no sign of patching. */
export async function plainPolicy(mining: Mining, acl: Acl): Promise<ValidRules | undefined> {
  if (!mining.vocabulary.isSmall) return undefined;
  const allowance = ALLOWANCE * Math.min(classPairs(acl).length, MOST_PAIRS);
  const found = await new ExactSearch(mining, acl).run(allowance);
  if (!found || (await mining.isStopped())) return found;
  const { rules, uncovered, poorRules } = found;
  const namesRows = rules.some((rule) => mining.prices.charges(rule) > 0);
  return uncovered.length > 0 || namesRows || poorRules > MOST_POOR * rules.length ? undefined : found;
}
