import type { IndexedRule } from "@orebac/evaluator";
import type { Acl } from "@orebac/model";
import { explainByAttributes } from "./by-attributes.js";
import { Explainer, type Mining } from "./gathering/explainer.js";
import { Sample } from "./sampling/sample.js";
import type { Scope } from "./sampling/scope.js";

/** Rules on attributes that grant nothing beyond an ACL. */
export interface ValidRules {
  readonly rules: readonly IndexedRule[];
  /** The grants that they leave. */
  readonly uncovered: readonly number[];
  readonly candidates: number;
  readonly isProved: boolean;
}

const SAMPLE_SIZE = { most: 50_000, first: 16_000 };
const MAX_SAMPLES = 16;
/** How many of the subjects that refute a rule join the sample. */
const REFUTATIONS = 16;

/**
 * The cheapest valid rules that cover all that any can, with `known` among the candidates. There are none if the search
 * wastes more than `allowance` seeds, as it does where the ACL has mistakes.
 */
export async function searchExactly(
  mining: Mining,
  acl: Acl,
  allowance: number,
  known: readonly IndexedRule[] = [],
): Promise<ValidRules | undefined> {
  const sample = new Sample(mining, acl, SAMPLE_SIZE);
  let earlier = known;
  for (let round = 1; ; round++) {
    const explainer = new Explainer(mining, sample.scope);
    for (const rule of new Set([...known, ...earlier])) explainer.pool.offerRule(rule);
    const { policy, candidates, isProved, gaveUp } = await explainByAttributes(mining, explainer, allowance);
    if (gaveUp) return undefined;
    earlier = policy.map(({ rule }) => rule);
    const { valid, refuting, uncovered } = holdAgainst(sample.whole, earlier);
    const mayGoOn = round < MAX_SAMPLES && !(await mining.isStopped());
    if (mayGoOn && sample.learn(refuting, uncovered)) continue;
    return { rules: valid, uncovered, candidates, isProved: isProved && refuting.length === 0 };
  }
}

/** Holds rules from a sample against the whole ACL. */
function holdAgainst(
  whole: Scope,
  rules: readonly IndexedRule[],
): { valid: IndexedRule[]; refuting: number[]; uncovered: number[] } {
  const { acl } = whole;
  const covered = new Uint8Array(acl.size);
  const refuting: number[] = [];
  const valid = rules.flatMap((rule) => {
    const actions = rule.actions.filter((name) => {
      const { grants, denied } = whole.check(rule, acl.actionNumber(name), REFUTATIONS);
      if (denied.length === 0) for (let i = 0; i < grants.length; i++) covered[grants[i]] = 1;
      refuting.push(...denied.map(([subject]) => subject));
      return denied.length === 0;
    });
    return actions.length > 0 ? [{ ...rule, actions }] : [];
  });
  const uncovered: number[] = [];
  for (let grant = covered.indexOf(0); grant >= 0; grant = covered.indexOf(0, grant + 1))
    uncovered.push(grant);
  return { valid, refuting, uncovered };
}
