import {
  countAmong,
  countOf,
  countShared,
  either,
  type Matrix,
  type Sparse,
  sparse,
  without,
} from "./matrix.js";
import type { Noise } from "./noise.js";

interface Giving {
  readonly grants: Matrix;
  /** The denied pairs that it gives. */
  readonly wrongs: Matrix;
}

/** A price counts about half the bits that pick its values, so the bits of a mistake count half too. */
const WEIGHT = 0.5;

/**
 * The candidates that make the grants shortest to write down, with the mistakes that they leave: greedily from `start`,
 * and then by exchanges while one pays.
 */
export function shortestAccount<T extends Giving>(
  candidates: readonly T[],
  start: readonly T[],
  priceOf: (candidate: T) => number,
  noise: Noise,
): T[] {
  if (candidates.length === 0) return [];
  const prices = new Map(candidates.map((each) => [each, priceOf(each)]));
  const price = (each: T): number => prices.get(each) as number;
  const saving = WEIGHT * Math.log2((1 - noise.absent) / noise.stray);
  const loss = WEIGHT * Math.log2((1 - noise.stray) / noise.absent);
  const none: Matrix = new Int32Array(candidates[0].grants.length);
  const united = (some: readonly T[], part: keyof Giving): Matrix =>
    some.reduce((all, each) => either(all, each[part]), none);
  const savedBy = (some: readonly T[]): number =>
    saving * countOf(united(some, "grants")) -
    loss * countOf(united(some, "wrongs")) -
    some.reduce((sum, each) => sum + price(each), 0);
  const best = (choices: readonly T[][]): T[] =>
    choices
      .map((choice) => ({ choice, saved: savedBy(choice) }))
      .reduce((a, b) => (b.saved > a.saved + 1e-9 ? b : a)).choice;
  const allGrants = united(candidates, "grants");
  const wrongsOf = new Map(candidates.map((each) => [each, sparse(each.wrongs)]));

  /** What each of `open` would save beside `chosen`, the most first. */
  const gains = (chosen: readonly T[], open: readonly T[]): { each: T; gain: number }[] => {
    const rest = sparse(without(allGrants, united(chosen, "grants")));
    const unspoilt = united(chosen, "wrongs").map((word) => ~word);
    const gainOf = (each: T): number =>
      saving * countAmong(each.grants, rest) -
      loss * countAmong(unspoilt, wrongsOf.get(each) as Sparse) -
      price(each);
    return open.map((each) => ({ each, gain: gainOf(each) })).sort((a, b) => b.gain - a.gain);
  };
  const completed = (chosen: readonly T[], open: readonly T[]): T[] => {
    const useful = gains(chosen, open).filter(({ gain }) => gain > 0);
    if (useful.length === 0) return [...chosen];
    const [first, ...others] = useful.map(({ each }) => each);
    return completed([...chosen, first], others);
  };
  const pruned = (chosen: T[]): T[] => {
    const next = best([chosen, ...chosen.map((_, i) => chosen.toSpliced(i, 1))]);
    return next === chosen ? chosen : pruned(next);
  };
  /** With one rule, or two that overlap, replaced by the best of the others. */
  const exchanges = (chosen: T[]): T[][] =>
    chosen.flatMap((one, i) => {
      const partners = chosen.slice(0, i).filter((other) => countShared(one.grants, other.grants) > 0);
      return [one, ...partners].map((other) => {
        const isKept = (each: T): boolean => each !== one && each !== other;
        return completed(chosen.filter(isKept), candidates.filter(isKept));
      });
    });

  for (let chosen = pruned(completed(start, candidates)); ; ) {
    const next = best([chosen, ...exchanges(chosen)]);
    if (next === chosen) return chosen;
    chosen = pruned(next);
  }
}
