import type { MiningHooks } from "@orebac/engine";
import { mean } from "./statistics.js";

type Generation = Parameters<NonNullable<MiningHooks["onGeneration"]>>[0];

/** One generation, as the mean over a run's searches. */
export interface Checkpoint {
  readonly generation: number;
  /** The fitness of the best rule, and the population's mean, component by component. */
  readonly best: readonly number[];
  readonly mean?: readonly number[];
  readonly diversity?: number;
  /** The grants that were left when a search began. */
  readonly uncovered?: number;
}

/** 0 to 9, 10 to 90 by tens, and so on: a search changes ever more slowly, and a run's line stays short. */
function isCheckpoint(generation: number): boolean {
  return generation < 10 || (generation % 10 === 0 && isCheckpoint(generation / 10));
}

/** Follows the searches of one run. */
export class ConvergenceRecorder {
  readonly #searches = new Map<number, Generation[]>();

  readonly onGeneration = (state: Generation): void => {
    const kept = this.#searches.get(state.search) ?? [];
    this.#searches.set(state.search, kept);
    // The latest generation is kept until the next comes, since it may be the last.
    if (kept.length > 0 && !isCheckpoint(kept[kept.length - 1].generation)) kept.pop();
    kept.push(state);
  };

  /** None if the miner has no generations. A search that ended early counts as it ended. */
  get checkpoints(): Checkpoint[] | undefined {
    const searches = [...this.#searches.values()];
    if (searches.length === 0) return undefined;
    const longest = searches.reduce((a, b) =>
      b[b.length - 1].generation > a[a.length - 1].generation ? b : a,
    );
    return longest.map(({ generation, fitness, mean: hasMean }) => {
      const states = searches.map(
        (kept) => kept.findLast((state) => state.generation <= generation) ?? kept[0],
      );
      const average = (of: (state: Generation) => number | undefined): number | undefined => {
        const value = mean(states.flatMap((state) => of(state) ?? []));
        return value && Number(value.toFixed(3));
      };
      return {
        generation,
        best: fitness.map((_, at) => average((state) => state.fitness[at]) as number),
        mean: hasMean?.map((_, at) => average((state) => state.mean?.[at]) as number),
        diversity: average((state) => state.diversity),
        uncovered: average((state) => state.uncovered),
      };
    });
  }
}
