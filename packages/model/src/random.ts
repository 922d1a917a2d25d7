import { described } from "./input/described.js";

/** Random choices drawn from one seeded source, so that a run can be repeated. */
export class Random {
  /** A number from 0 up to, but not including, 1. */
  readonly next: () => number;

  constructor(next: () => number) {
    if (typeof next !== "function") {
      throw new TypeError(
        `Random takes a function, not ${described(next)}: for a seed, call seededRandom(seed)`,
      );
    }
    this.next = next;
  }

  /** A whole number from `least` to `most`, both included. */
  integer(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** One of a non-empty list. */
  pick<T>(items: readonly T[]): T {
    if (items.length === 0) throw new RangeError("cannot pick from an empty list");
    return items[Math.floor(this.next() * items.length)];
  }

  /** One of a non-empty list, with a probability in proportion to its weight. */
  weighted<T>(items: readonly T[], weightOf: (item: T) => number): T {
    let rest = this.next() * items.reduce((sum, item) => sum + weightOf(item), 0);
    for (const item of items) {
      rest -= weightOf(item);
      if (rest < 0) return item;
    }
    return this.pick(items);
  }

  /** `count` different items in random order, or all of them if there are fewer. */
  sample<T>(items: readonly T[], count: number): T[] {
    const pool = [...items];
    const size = Math.max(0, Math.min(count, pool.length));
    for (let i = 0; i < size; i++) {
      const j = this.integer(i, pool.length - 1);
      const chosen = pool[j];
      pool[j] = pool[i];
      pool[i] = chosen;
    }
    pool.length = size;
    return pool;
  }
}

/**
 * The generator in a search's options. Without this check, its lack would show only at the first random choice.
 * @internal
 */
export function requireRandom(options: { readonly random: Random } | undefined): Random {
  const random = options?.random;
  if (typeof random?.next === "function" && typeof random.pick === "function") return random;
  throw new TypeError(
    `the option "random" must be a generator, such as seededRandom(1) from @orebac/model, not ${described(random)}`,
  );
}
