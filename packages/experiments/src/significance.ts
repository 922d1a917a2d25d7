import jStat from "jstat";
import { deviation, mean } from "./statistics.js";

/** Counting the signed ranks' distribution takes cubic time, and by this many pairs it is all but normal. */
const MAX_EXACT_PAIRS = 200;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** The two-sided p-value of a paired t-test, from the pairs' differences. There is none unless they vary. */
export function pairedTest(differences: readonly number[]): number | undefined {
  const spread = deviation(differences);
  if (!spread) return undefined;
  const freedom = differences.length - 1;
  const t = ((mean(differences) as number) * Math.sqrt(differences.length)) / spread;
  // Unlike one minus the distribution function, this keeps its precision far out in the tail.
  return Math.max(jStat.ibeta(freedom / (freedom + t * t), freedom / 2, 0.5), Number.MIN_VALUE);
}

/** The ranks of the differences by size, with their signs. Zeros are left out, and ties share their mean rank. */
function signedRanks(differences: readonly number[]): number[] {
  const changed = differences.filter((difference) => difference !== 0);
  const sizes = changed.map(Math.abs).sort((a, b) => a - b);
  return changed.map((difference) => {
    const size = Math.abs(difference);
    return Math.sign(difference) * (1 + (sizes.indexOf(size) + sizes.lastIndexOf(size)) / 2);
  });
}

/** The two-sided p-value of Wilcoxon's signed-rank test. There is none for one pair, or if no pair differs. */
export function signedRankTest(differences: readonly number[]): number | undefined {
  const ranks = signedRanks(differences);
  if (differences.length < 2 || ranks.length === 0) return undefined;
  const imbalance = Math.abs(sum(ranks));
  if (ranks.length > MAX_EXACT_PAIRS) {
    const spread = Math.sqrt(sum(ranks.map((rank) => rank * rank)));
    return Math.max(2 * jStat.normal.cdf(-imbalance, 0, spread), Number.EPSILON);
  }
  // Doubled, the mean ranks of ties are whole numbers too.
  const doubled = ranks.map((rank) => 2 * Math.abs(rank));
  const smallerSide = sum(doubled) / 2 - imbalance;
  return Math.min(1, 2 * chanceOfSumUpTo(smallerSide, doubled));
}

/** If a fair coin decides for each weight whether it counts. */
function chanceOfSumUpTo(limit: number, weights: readonly number[]): number {
  const chances = new Array<number>(limit + 1).fill(0);
  chances[0] = 1;
  for (const weight of weights) {
    for (let total = limit; total >= 0; total--)
      chances[total] = (chances[total] + (total >= weight ? chances[total - weight] : 0)) / 2;
  }
  return sum(chances);
}

/** The matched-pairs rank-biserial correlation: 1 if every pair that differs rose, and -1 if every one fell. */
export function rankBiserial(differences: readonly number[]): number | undefined {
  const ranks = signedRanks(differences);
  return differences.length < 2 || ranks.length === 0 ? undefined : sum(ranks) / sum(ranks.map(Math.abs));
}

/** Holm's adjusted p-values, in the given order. A test with no p-value was not made, so it does not count. */
export function holm(family: readonly (number | undefined)[]): (number | undefined)[] {
  const ascending = family.filter((p) => p !== undefined).sort((a, b) => a - b);
  const adjusted = new Map<number | undefined, number>();
  let highest = 0;
  ascending.forEach((p, i) => {
    highest = Math.max(highest, Math.min(1, p * (ascending.length - i)));
    adjusted.set(p, highest);
  });
  return family.map((p) => adjusted.get(p));
}
