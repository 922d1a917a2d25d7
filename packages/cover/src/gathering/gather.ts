import type { Candidate } from "../pool.js";
import { type Task, tasksOf } from "../sampling/tasks.js";
import type { Explainer, Mining } from "./explainer.js";
import type { Reach } from "./vocabulary.js";

const MAX_SEEDS = 600;

/** A rule that takes more than two units of cost to explain a grant. */
export function isPoor(gain: number, { cost }: Candidate): boolean {
  return 2 * gain < cost;
}

/**
 * Takes one uncovered grant of the task after another as a seed, and marks what the best of its rules covers.
 * @returns how many seeds had no rule, or only a poor one. It stops when they are more than `allowance`.
 */
export async function gather(
  mining: Mining,
  explainer: Explainer,
  task: Task,
  covered: Uint8Array,
  reach: Reach,
  allowance: number,
): Promise<number> {
  let wasted = 0;
  let rest = task.grants.filter((grant) => !covered[grant]);
  for (let seeds = 0; rest.length > 0 && wasted <= allowance && seeds < MAX_SEEDS; seeds++) {
    if (await mining.isStopped()) break;
    const gains = explainer.explainSeed(rest[0], rest, reach).map((candidate) => {
      let gain = 0;
      for (const grant of candidate.grants[0]) gain += 1 - covered[grant];
      return { candidate, gain };
    });
    const [best] = gains.sort((a, b) => b.gain / (b.candidate.cost + 1) - a.gain / (a.candidate.cost + 1));
    for (const grants of best ? explainer.pool.reach(best.candidate) : [])
      for (const grant of grants) covered[grant] = 1;
    if (!best || isPoor(best.gain, best.candidate)) wasted++;
    rest = rest.filter((grant, i) => i > 0 && !covered[grant]);
  }
  return wasted;
}

/** The first pass over all tasks of a scope. It can stop at one allowance of wasted seeds, and go on under a larger one. */
export class FirstPass {
  readonly explainer: Explainer;
  readonly tasks: ReadonlyMap<string, Task>;
  readonly #mining: Mining;
  readonly #covered: Uint8Array;
  readonly #pending: Task[];
  #searched = 0;
  #wasted = 0;

  constructor(mining: Mining, explainer: Explainer) {
    const { acl, grants } = explainer.scope;
    this.explainer = explainer;
    this.tasks = tasksOf(mining.random, acl, grants);
    this.#mining = mining;
    this.#covered = new Uint8Array(acl.size);
    this.#pending = [...this.tasks.values()];
  }

  /** Whether it got through with no more than `allowance` wasted seeds in all. */
  async finish(allowance: number): Promise<boolean> {
    const { acl, grants } = this.explainer.scope;
    for (; this.#pending.length > 0; this.#pending.shift()) {
      const [task] = this.#pending;
      this.#wasted += await gather(
        this.#mining,
        this.explainer,
        task,
        this.#covered,
        "near",
        allowance - this.#wasted,
      );
      if (this.#wasted > allowance) return false;
      this.#searched += task.grants.length;
      this.#mining.onProgress?.(Math.floor((acl.size * this.#searched) / grants.length));
    }
    return true;
  }
}
