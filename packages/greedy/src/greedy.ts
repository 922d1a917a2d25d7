import { classPairs, Evaluator, GrantSet, type IndexedRule } from "@orebac/evaluator";
import { type Acl, normalizeRules, type ObjectModel, type Rule } from "@orebac/model";
import type { Leads } from "@orebac/routes";
import { followLeadsAtOnce } from "@orebac/routes/internal";
import { candidateRules } from "./candidate-rules.js";
import { mergeRules } from "./merge.js";
import { mergeRulesByInheritance } from "./merge-inheritance.js";
import { Search, type SearchOptions } from "./search.js";
import { seeds } from "./seeds.js";
import { removeRedundantRules, selectRules } from "./select.js";
import { builtinSimplifications } from "./simplifications/builtin.js";
import { mergeAndSimplify, type Simplification } from "./simplify.js";

export interface GreedyOptions extends SearchOptions {
  readonly simplifications?: readonly Simplification[];
  /** What `followLeads` gave for this ACL, if it has been called. Otherwise the miner calls it. */
  readonly leads?: Leads;
  /** Told how many grants are covered, after each seed. */
  readonly onProgress?: (covered: number) => void;
}

/** Merging is quadratic, so the rules of this many seeds are merged among themselves first. */
const SEEDS_PER_BATCH = 1000;

/**
 * The greedy miner: rules that grant exactly the ACL. Longer resource paths find some rules and hide others, so if
 * no MRPL is given it mines at the default and at one less, and keeps the smaller policy.
 */
export function mineGreedy(acl: Acl, options: GreedyOptions = {}): Rule[] {
  const leads = options.leads ?? followLeadsAtOnce(acl, options);
  for (const remark of leads?.remarks ?? []) options.onRemark?.(remark);
  const search = new Search(acl, options);
  const rules = mineWithin(search, options);
  const { limits } = search.catalogue;
  const shorter = limits.maxResourcePathLength - 1;
  const reachesFurther = ([, resourceType]: [string, string]): boolean =>
    search.catalogue.conditionPaths("resource", resourceType).some(({ path }) => path.length > shorter);
  const mayShorten = search.departures.secondMrpl && options.limits?.maxResourcePathLength === undefined;
  if (!mayShorten || !classPairs(acl).some(reachesFurther)) return rules;
  const shallow = {
    ...options,
    evaluator: search.evaluator,
    limits: { ...limits, maxResourcePathLength: shorter },
  };
  const others = mineWithin(new Search(acl, shallow), options);
  return search.cost(others) < search.cost(rules) ? others : rules;
}

function mineWithin(search: Search, options: GreedyOptions): Rule[] {
  const steps = options.simplifications ?? builtinSimplifications;
  let rules = coverWithCandidates(search, options.onProgress);
  rules = mergeAndSimplify(search, rules, steps);
  rules = mergeRulesByInheritance(search, rules);
  rules = mergeAndSimplify(search, rules, steps);
  rules = removeRedundantRules(search, rules);
  return normalizeRules(selectRules(search, rules));
}

/** The simplified original policy: rules with the same grants, merged and simplified until nothing changes. */
export function simplifyPolicy(
  objects: ObjectModel,
  rules: readonly Rule[],
  options: GreedyOptions = {},
): Rule[] {
  // No new atoms are drawn from the catalogue, so its limits do not matter.
  const search = new Search(new Evaluator(objects).grants(rules), { ...options, limits: undefined });
  const indexed = normalizeRules(rules).map((rule) => search.evaluator.index(rule));
  return normalizeRules(mergeAndSimplify(search, indexed, options.simplifications ?? builtinSimplifications));
}

function coverWithCandidates(search: Search, onProgress: GreedyOptions["onProgress"]): IndexedRule[] {
  const { acl, judge } = search;
  const uncovered = new GrantSet(acl.size);
  const batches: IndexedRule[][] = [];
  let seedCount = 0;
  for (const seed of seeds(acl, uncovered, search.departures)) {
    if (seedCount++ % SEEDS_PER_BATCH === 0) batches.push([]);
    for (const rule of candidateRules(search, seed, uncovered)) {
      batches[batches.length - 1].push(rule);
      uncovered.removeAll(judge.covered(rule));
    }
    onProgress?.(acl.size - uncovered.size);
  }
  return batches.flatMap((batch) => mergeRules(search, batch));
}
