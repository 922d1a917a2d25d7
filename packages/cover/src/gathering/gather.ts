import type { Acl } from "@orebac/model";
import { type Candidate, countGrants } from "../pool.js";
import type { Explainer, Mining } from "./explainer.js";
import type { Reach } from "./vocabulary.js";

/** The grants of one action between two classes, in random order. */
export interface Task {
  readonly grants: readonly number[];
  /** Set when the search has given up. The rules that cover few of these grants are then taken for coincidences. */
  isNoisy: boolean;
  /** Grants of near misses that attributes can only cover in many fragments. Those are coincidences too. */
  readonly shattered: Set<number>;
}

/** Seeds in a row that may yield only a poor rule before a task is given up. */
const PATIENCE = 48;
/** What a good rule restores of that, and what a seed that has no rule at all uses up. */
const REWARD = 6;
const HOPELESS = 0.125;
/** How many rules may go into covering near misses piece by piece, and how much smaller a piece is. */
const MAX_FRAGMENTS = 16;
const FRAGMENT_RATIO = 4;
const MAX_SEEDS = 600;

/** A rule that takes more than two units of cost to explain a grant. */
export function isPoor(gain: number, { cost }: Candidate): boolean {
  return 2 * gain < cost;
}

/** Whether a rule on the task's grants is an accident of noise in the ACL. */
export function isCoincidence({ isNoisy, shattered }: Task, candidate: Candidate): boolean {
  const [grants] = candidate.grants;
  if (isNoisy && isPoor(countGrants(candidate), candidate)) return true;
  return (
    FRAGMENT_RATIO * grants.length < shattered.size &&
    grants.reduce((sum, grant) => sum + Number(shattered.has(grant)), 0) > 0.9 * grants.length
  );
}

export function taskKey({ objects, subjectOf, resourceOf, actionOf }: Acl, grant: number): string {
  return `${objects.all[subjectOf[grant]].className} ${objects.all[resourceOf[grant]].className} ${actionOf[grant]}`;
}

export function tasksOf({ random }: Mining, acl: Acl, grants: Iterable<number>): Map<string, Task> {
  const groups = new Map<string, number[]>();
  for (const grant of grants) {
    const key = taskKey(acl, grant);
    if (!groups.get(key)?.push(grant)) groups.set(key, [grant]);
  }
  return new Map(
    [...groups].map(([key, group]) => [
      key,
      { grants: random.sample(group, group.length), isNoisy: false, shattered: new Set<number>() },
    ]),
  );
}

/** Takes one uncovered grant of the task after another as a seed, and marks what the best of its rules covers. */
export async function gather(
  mining: Mining,
  explainer: Explainer,
  task: Task,
  covered: Uint8Array,
  reach: Reach,
): Promise<void> {
  let patience = PATIENCE;
  let fragments = 0;
  const known = explainer.nearMisses.length;
  let rest = task.grants.filter((grant) => !covered[grant] && !task.shattered.has(grant));
  for (
    let seeds = 0;
    rest.length > 0 && patience > 0 && seeds < MAX_SEEDS && !(await mining.isStopped());
    seeds++
  ) {
    const gains = explainer.explainSeed(rest[0], rest, reach).map((candidate) => {
      let gain = 0;
      for (const grant of candidate.grants[0]) gain += 1 - covered[grant];
      return { candidate, gain };
    });
    const [best] = gains.sort((a, b) => b.gain / (b.candidate.cost + 1) - a.gain / (a.candidate.cost + 1));
    if (best) {
      for (const grants of explainer.pool.reach(best.candidate))
        for (const grant of grants) covered[grant] = 1;
      patience = isPoor(best.gain, best.candidate) ? patience - 1 : Math.min(PATIENCE, patience + REWARD);
    } else patience -= HOPELESS;
    const wholes = explainer.nearMisses
      .slice(known)
      .filter(({ grants }) => grants.length > FRAGMENT_RATIO * (best?.gain ?? 0) && grants.includes(rest[0]));
    if (best && wholes.length > 0 && ++fragments > MAX_FRAGMENTS)
      for (const { grants } of wholes) for (const grant of grants) task.shattered.add(grant);
    rest = rest.filter((grant, i) => i > 0 && !covered[grant] && !task.shattered.has(grant));
  }
  task.isNoisy = rest.length > 0 && patience <= 0;
}
