import { breakTies, type Choice, choose, joinActions, withFewerConstants } from "./choosing/choose.js";
import type { Explainer, Mining } from "./gathering/explainer.js";
import { gather, isPoor } from "./gathering/gather.js";
import { type Candidate, countGrants } from "./pool.js";
import { Refiner } from "./refining/refine.js";
import { type Task, taskKey, tasksOf } from "./sampling/tasks.js";

export interface Explanation extends Choice {
  readonly candidates: number;
  /** Whether the search gave up, as too many grants had no rule or only a poor one. */
  readonly gaveUp: boolean;
}

const MAX_ROUNDS = 8;
/** A task with this many poor rules may lack a longer path. */
const SUSPECT_RULES = 8;

/** The cheapest rules without the bare `id` that the search finds for the grants in scope. It gives up after `allowance` wasted seeds. */
export async function explainByAttributes(
  mining: Mining,
  explainer: Explainer,
  allowance: number,
): Promise<Explanation> {
  const { acl, grants } = explainer.scope;
  const tasks = tasksOf(mining.random, acl, grants);
  const taskOf = ({ grants: [[first]] }: Candidate): Task => tasks.get(taskKey(acl, first)) as Task;
  const chooseNow = (isFinal: boolean = false): Promise<Choice> =>
    choose(explainer.pool.candidates, acl.size, { ...mining.solving, isFinal });

  const covered = new Uint8Array(acl.size);
  let searched = 0;
  let wasted = 0;
  for (const task of tasks.values()) {
    wasted += await gather(mining, explainer, task, covered, "near", allowance - wasted);
    if (wasted > allowance) return { policy: [], cost: 0, isProved: false, candidates: 0, gaveUp: true };
    searched += task.grants.length;
    mining.onProgress?.(Math.floor((acl.size * searched) / grants.length));
  }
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

  // Longer paths get a turn at the grants that have no rule, or only a doubtful one.
  const poor = best.policy.filter((each) => isPoor(countGrants(each), each));
  const isDoubtful = (each: Candidate): boolean =>
    mining.prices.charges(each.rule) > 0 ||
    (poor.includes(each) && poor.filter((other) => taskOf(other) === taskOf(each)).length >= SUSPECT_RULES);
  const trusted = markCovered(
    acl.size,
    best.policy.filter((each) => !isDoubtful(each)),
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
  return {
    ...best,
    policy: joinActions(breakTies(best.policy, all, acl.size, mining.prices), explainer.pool),
    candidates: all.length,
    gaveUp: false,
  };
}

/** A flag for each grant of the ACL. The work follows the rules' grants, which are few in a sample of a large ACL. */
function markCovered(size: number, policy: readonly Candidate[]): Uint8Array {
  const isCovered = new Uint8Array(size);
  for (const { grants } of policy)
    for (const list of grants) for (let i = 0; i < list.length; i++) isCovered[list[i]] = 1;
  return isCovered;
}
