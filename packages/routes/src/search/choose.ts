import { countAmong, countOf, type Matrix, overlaps, sparse, without } from "./matrix.js";

interface Covering {
  readonly grants: Matrix;
}

/** A cheap choice of candidates that gives all that any of them does: greedily, and then by exchanges while one pays. */
export function cheapestCover<T extends Covering>(
  candidates: readonly T[],
  priceOf: (candidate: T) => number,
): T[] {
  if (candidates.length === 0) return [];
  const prices = new Map(candidates.map((each) => [each, priceOf(each)]));
  const price = (each: T): number => prices.get(each) as number;
  const total = (some: readonly T[]): number => some.reduce((sum, each) => sum + price(each), 0);
  const all: Matrix = new Int32Array(candidates[0].grants.length);
  for (const { grants } of candidates)
    for (let word = 0; word < all.length; word++) all[word] |= grants[word];
  const leftBy = (some: readonly T[]): Matrix =>
    some.reduce((rest, { grants }) => without(rest, grants), all);

  /** With the best bargains among `open` added, until nothing is left. Undefined if they do not suffice. */
  const completed = (start: readonly T[], open: readonly T[]): T[] | undefined => {
    const chosen = [...start];
    for (let rest = leftBy(start), useful = open; overlaps(rest, rest); ) {
      const left = sparse(rest);
      const bargains = useful.map((each) => ({ each, gain: countAmong(each.grants, left) / price(each) }));
      useful = bargains.filter(({ gain }) => gain > 0).map(({ each }) => each);
      if (useful.length === 0) return undefined;
      const best = bargains.reduce((a, b) => (b.gain > a.gain ? b : a)).each;
      chosen.push(best);
      rest = without(rest, best.grants);
    }
    return chosen;
  };
  const withoutSpare = (some: readonly T[]): T[] => {
    let kept = [...some];
    for (const dearest of some.toSorted((a, b) => price(b) - price(a))) {
      const others = kept.filter((each) => each !== dearest);
      if (isWithin(dearest, others)) kept = others;
    }
    return kept;
  };

  let best = withoutSpare(completed([], candidates) as T[]);
  for (let isBetter = true; isBetter; ) {
    isBetter = false;
    for (const dropped of best) {
      const rest = best.filter((each) => each !== dropped);
      const own = leftBy(rest);
      const [ownPairs, ownCount] = [sparse(own), countOf(own)];
      const rivals = candidates.filter((each) => each !== dropped && countAmong(each.grants, ownPairs) > 0);
      const heirs = rivals.filter((each) => countAmong(each.grants, ownPairs) === ownCount);
      const tries = [...heirs.map((each) => [...rest, each]), completed(rest, rivals) ?? best];
      const next = tries.map(withoutSpare).reduce((a, b) => (total(b) < total(a) ? b : a));
      isBetter = total(next) < total(best) - 1e-9;
      if (!isBetter) continue;
      best = next;
      break;
    }
  }
  return best;
}

function isWithin({ grants }: Covering, others: readonly Covering[]): boolean {
  for (let word = 0; word < grants.length; word++) {
    let left = grants[word];
    for (let i = 0; left !== 0 && i < others.length; i++) left &= ~others[i].grants[word];
    if (left !== 0) return false;
  }
  return true;
}
