import { GrantSet } from "@orebac/evaluator";
import { builtinSimplifications, DraftPolicy, mergeAndSimplify, narrowTypes, seeds } from "@orebac/greedy";
import { type Acl, normalizeRules, type Rule } from "@orebac/model";
import { type Effort, Evolution, type EvolutionOptions } from "./evolution.js";
import { improveRule } from "./improvement-phase.js";
import type { OperatorCounts } from "./operator-pool.js";
import { searchRule } from "./search-phase.js";

export interface EvolutionResult {
  readonly rules: Rule[];
  readonly statistics: Readonly<Partial<Effort>> & {
    readonly searches: number;
    readonly searchOperators: Record<string, OperatorCounts>;
    readonly improvementOperators: Record<string, OperatorCounts>;
  };
}

/** The evolutionary miner: rules that grant exactly the ACL. */
export function mineEvolutionary(acl: Acl, options: EvolutionOptions): EvolutionResult {
  const { onGeneration, onProgress, simplifications = builtinSimplifications } = options;
  const evolution = new Evolution(acl, options);
  const { search } = evolution;
  const policy = new DraftPolicy(search, []);

  const uncovered = new GrantSet(acl.size);
  for (const seed of seeds(acl, uncovered, options.departures)) {
    const rule = searchRule(evolution, seed, uncovered, onGeneration);
    policy.replace([], [rule]);
    uncovered.removeAll(search.judge.covered(rule));
    onProgress?.(acl.size - uncovered.size);
  }

  for (const rule of policy.rules) if (policy.has(rule)) improveRule(evolution, policy, rule);

  return {
    rules: normalizeRules(mergeAndSimplify(search, policy.rules, [...simplifications, narrowTypes])),
    statistics: {
      ...evolution.effort,
      searchOperators: evolution.searchOperators.counts(),
      improvementOperators: evolution.improvementOperators.counts(),
    },
  };
}
