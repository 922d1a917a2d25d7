import { setImmediate } from "node:timers/promises";
import { Evaluator, type IndexedRule, type PathLimits } from "@orebac/evaluator";
import { leastWsc, type PolicyQuality, Wsc } from "@orebac/metrics";
import { type Acl, normalizeRules, type Random, type Rule } from "@orebac/model";
import { explainByAttributes } from "./by-attributes.js";
import { Explainer, type Mining } from "./gathering/explainer.js";
import { Vocabulary } from "./gathering/vocabulary.js";
import { explainByIdentity } from "./identities/by-identity.js";
import { Prices } from "./prices.js";
import { Sample } from "./sampling/sample.js";
import type { Scope } from "./sampling/scope.js";

export interface CoverOptions {
  readonly random: Random;
  /** None are needed. Those that are given bound every path. */
  readonly limits?: Partial<PathLimits>;
  readonly wsc?: Wsc;
  readonly policyQuality?: PolicyQuality;
  /** The most threads to solve on; all cores by default. The result does not depend on it. */
  readonly threads?: number;
  /** Ends the search early, with the best exact policy so far. */
  readonly signal?: AbortSignal;
  /** Told how many of the ACL's grants have been searched. */
  readonly onProgress?: (searched: number) => void;
}

export interface CoverResult {
  readonly rules: Rule[];
  /** What the user should know of the search, such as that a path limit had to be lowered. */
  readonly remarks?: readonly string[];
  readonly statistics: {
    /** How many valid rules without ids there were to choose from. */
    readonly candidates: number;
    /** No cheaper choice among those covers the same grants. It says nothing of other rules, or of those with ids. */
    readonly provedBest: boolean;
    /** The grants that no rule on attributes covers, and the rules that name ids for them. */
    readonly grantsById: number;
    readonly rulesById: number;
    /** Rules on attributes that cover so few grants that they may be coincidences. */
    readonly smallRules: number;
    readonly stoppedEarly: boolean;
  };
}

const MAX_SAMPLES = 16;
/** Where attributes leave grants of the sample unexplained, a larger one seldom helps. */
const MAX_PARTIAL_SAMPLES = 3;
/** How many of the subjects that refute a rule join the sample. */
const REFUTATIONS = 16;
const FEW_GRANTS = 5;
const BREATH_MS = 25;

/** The cover miner: gathers valid rules, and chooses the cheapest of them that grant exactly the ACL. */
export async function mineCover(acl: Acl, options: CoverOptions): Promise<CoverResult> {
  const evaluator = new Evaluator(acl.objects);
  const mining = startMining(evaluator, acl, options);
  const sample = new Sample(mining, evaluator, acl);
  let earlier: readonly IndexedRule[] = [];
  for (let round = 1; ; round++) {
    const explainer = new Explainer(mining, sample.scope);
    for (const rule of earlier) explainer.pool.offerRule(rule);
    const { policy, candidates, isProved, isPartial } = await explainByAttributes(mining, explainer, options);
    earlier = policy.map(({ rule }) => rule);
    const { valid, invalid, refuting, uncovered } = audit(sample.whole, earlier);
    const mayGoOn = round < (isPartial ? MAX_PARTIAL_SAMPLES : MAX_SAMPLES) && !(await mining.isStopped());
    if (mayGoOn && sample.learn(refuting, uncovered)) continue;

    const nearMisses = [
      ...invalid,
      ...[...explainer.nearMisses].sort((a, b) => b.grants.length - a.grants.length),
    ];
    const byId =
      uncovered.length > 0
        ? await explainByIdentity(mining, new Explainer(mining, sample.whole), uncovered, nearMisses)
        : [];
    const stoppedEarly = options.signal?.aborted === true;
    const provedBest = isProved && invalid.length === 0 && !stoppedEarly;
    return {
      rules: normalizeRules([...valid, ...byId]),
      remarks: mining.vocabulary.lowerings,
      statistics: {
        candidates,
        provedBest,
        grantsById: uncovered.length,
        rulesById: byId.length,
        smallRules: valid.filter((rule) => evaluator.countGrants(rule) < FEW_GRANTS).length,
        stoppedEarly,
      },
    };
  }
}

function startMining(evaluator: Evaluator, acl: Acl, options: CoverOptions): Mining {
  const {
    random,
    limits,
    wsc = new Wsc(acl.objects.classes),
    policyQuality = leastWsc,
    signal,
    onProgress,
  } = options;
  let breathedAt = performance.now();
  return {
    random,
    onProgress,
    prices: new Prices(acl, wsc, policyQuality),
    vocabulary: new Vocabulary(evaluator, acl, limits),
    async isStopped(): Promise<boolean> {
      // The clock decides only when a signal can get through, never what is searched.
      if (signal && performance.now() - breathedAt > BREATH_MS) {
        await setImmediate();
        breathedAt = performance.now();
      }
      return signal?.aborted === true;
    },
  };
}

/** Holds rules from a sample against the whole ACL. */
function audit(
  whole: Scope,
  rules: readonly IndexedRule[],
): {
  valid: IndexedRule[];
  invalid: { body: IndexedRule; action: number }[];
  refuting: number[];
  uncovered: number[];
} {
  const { acl } = whole;
  const covered = new Uint8Array(acl.size);
  const invalid: { body: IndexedRule; action: number }[] = [];
  const refuting: number[] = [];
  const valid = rules.flatMap((rule) => {
    const actions = rule.actions.filter((name) => {
      const action = acl.actionNumber(name);
      const { grants, denied } = whole.check(rule, action, REFUTATIONS);
      if (denied.length === 0) for (const grant of grants) covered[grant] = 1;
      else invalid.push({ body: rule, action });
      refuting.push(...denied.map(([subject]) => subject));
      return denied.length === 0;
    });
    return actions.length > 0 ? [{ ...rule, actions }] : [];
  });
  return { valid, invalid, refuting, uncovered: [...whole.grants.filter((grant) => !covered[grant])] };
}
