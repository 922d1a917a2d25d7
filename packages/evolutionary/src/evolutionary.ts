import { GrantSet } from "@orebac/evaluator";
import { builtinSimplifications, DraftPolicy, mergeAndSimplify, narrowTypes, seeds } from "@orebac/greedy";
import { type Acl, normalizeRules, type Rule } from "@orebac/model";
import { followLeads } from "@orebac/routes";
import { followLeadsAtOnce } from "@orebac/routes/internal";
import { listByIdentity } from "./by-identity.js";
import { type Effort, Evolution, type EvolutionOptions } from "./evolution.js";
import { improveRule } from "./improvement-phase.js";
import type { OperatorCounts } from "./operator-pool.js";
import { searchRule } from "./search-phase.js";
import { runAtOnce, runWithPauses, type Steps } from "./steps.js";

export interface EvolutionResult {
  readonly rules: Rule[];
  readonly statistics: Readonly<Partial<Effort>> & {
    readonly searches: number;
    /** Present if a signal ended the run. */
    readonly stoppedEarly?: true;
    /** After such an end, the grants that had no rule yet, and are listed by id. */
    readonly grantsById?: number;
    readonly searchOperators: Record<string, OperatorCounts>;
    readonly improvementOperators: Record<string, OperatorCounts>;
  };
}

/** The evolutionary miner: rules that grant exactly the ACL. */
export function mineEvolutionary(acl: Acl, options: EvolutionOptions): EvolutionResult {
  return runAtOnce(
    evolvePolicy(acl, { ...options, leads: options?.leads ?? followLeadsAtOnce(acl, options) }),
  );
}

/** As `mineEvolutionary`, but the signal ends the search early, with the best exact policy so far. */
export async function mineUntilStopped(
  acl: Acl,
  options: EvolutionOptions & { readonly signal?: AbortSignal },
): Promise<EvolutionResult> {
  const { signal } = options;
  if (!signal) return mineEvolutionary(acl, options);
  const leads = options.leads ?? (await followLeads(acl, options));
  return runWithPauses(evolvePolicy(acl, { ...options, leads }, signal));
}

function* evolvePolicy(acl: Acl, options: EvolutionOptions, signal?: AbortSignal): Steps<EvolutionResult> {
  for (const remark of options.leads?.remarks ?? []) options.onRemark?.(remark);
  const evolution = new Evolution(acl, options, signal);
  const { onGeneration, onProgress, simplifications = builtinSimplifications } = options;
  const { search } = evolution;
  const policy = new DraftPolicy(search, []);

  const uncovered = new GrantSet(acl.size);
  for (const seed of seeds(acl, uncovered, options.departures)) {
    if (evolution.isStopped) break;
    const rule = yield* searchRule(evolution, seed, uncovered, onGeneration);
    policy.replace([], [rule]);
    uncovered.removeAll(search.judge.covered(rule));
    onProgress?.(acl.size - uncovered.size);
  }

  for (const rule of policy.rules)
    if (policy.has(rule) && !evolution.isStopped) yield* improveRule(evolution, policy, rule);

  const statistics = {
    ...evolution.effort,
    searchOperators: evolution.searchOperators.counts(),
    improvementOperators: evolution.improvementOperators.counts(),
  };
  if (evolution.isStopped) {
    // Merging is quadratic in the rules, and whoever stopped the run is waiting.
    return {
      rules: normalizeRules([...policy.rules, ...listByIdentity(search, uncovered)]),
      statistics: { ...statistics, stoppedEarly: true, grantsById: uncovered.size },
    };
  }
  const rules = mergeAndSimplify(search, policy.rules, [...simplifications, narrowTypes]);
  return { rules: normalizeRules(rules), statistics };
}
