import { breakTies, type Choice, choose, joinActions, withFewerConstants } from "./choosing/choose.js";
import type { Mining } from "./gathering/explainer.js";
import { type FirstPass, gather, isPoor } from "./gathering/gather.js";
import type { Candidate } from "./pool.js";
import { coverCounts, needed, Refiner } from "./refining/refine.js";

export interface Explanation extends Choice {
  readonly candidates: number;
  /** How many of the rules are poor for what they alone cover. */
  readonly poorRules: number;
}

const MAX_ROUNDS = 8;

/** The cheapest rules without the bare `id` that the search finds after a finished first pass. Longer paths may waste `allowance` seeds of a task. */
export async function explainByAttributes(
  mining: Mining,
  { explainer, tasks }: FirstPass,
  allowance: number,
): Promise<Explanation> {
  const { acl, grants } = explainer.scope;
  const chooseNow = (isFinal: boolean = false): Promise<Choice> =>
    choose(explainer.pool.candidates, acl.size, { ...mining.solving, isFinal });

  const refiner = new Refiner(mining, explainer, tasks);
  const improve = async (start: Choice): Promise<Choice> => {
    let best = start;
    for (let round = 0; round < MAX_ROUNDS && !(await mining.isStopped()); round++) {
      await refiner.refine(best.policy);
      const next = await chooseNow();
      const isBetter = next.cost < best.cost || coverage(next) > coverage(best);
      if (!isBetter) return { ...best, isProved: next.isProved };
      best = next;
    }
    return best;
  };
  const coverage = ({ policy }: Choice): number => {
    const isCovered = markCovered(acl.size, policy);
    return grants.reduce((sum, grant) => sum + isCovered[grant], 0);
  };
  let best = await improve(await chooseNow());

  // Longer paths get a turn at the grants that have no rule, or only one that names individuals.
  const trusted = markCovered(
    acl.size,
    best.policy.filter(({ rule }) => mining.prices.charges(rule) === 0),
  );
  if (grants.some((grant) => !trusted[grant])) {
    for (const task of tasks.values()) await gather(mining, explainer, task, trusted, "far", allowance);
    const next = await chooseNow();
    best =
      next.cost < best.cost || coverage(next) !== coverage(best)
        ? await improve(next)
        : { ...best, isProved: next.isProved };
  }
  if (!best.isProved && !(await mining.isStopped())) {
    const last = await chooseNow(true);
    if (last.cost <= best.cost) best = last;
  }
  const all = explainer.pool.candidates;
  if (!(await mining.isStopped())) best = await withFewerConstants(best, all, acl.size);
  const policy = joinActions(breakTies(best.policy, all, acl.size, mining.prices), explainer.pool);
  const counts = coverCounts(acl.size, policy);
  return {
    ...best,
    policy,
    poorRules: policy.filter((each) => isPoor(needed(counts, [each]).length, each)).length,
    candidates: all.length,
  };
}

/** A flag for each grant of the ACL. The work follows the rules' grants, which are few in a sample of a large ACL. */
function markCovered(size: number, policy: readonly Candidate[]): Uint8Array {
  const isCovered = new Uint8Array(size);
  for (const { grants } of policy)
    for (const list of grants) for (let i = 0; i < list.length; i++) isCovered[list[i]] = 1;
  return isCovered;
}
