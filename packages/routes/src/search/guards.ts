import type { Attribute, Test } from "../conditions/attribute.js";
import { holds } from "../conditions/attribute.js";
import type { Ranker } from "../conditions/ranking.js";
import { isSetValued } from "../graph/meetings.js";
import type { Tariff } from "./tariff.js";

/** What it is worth, in bits, that a guard keeps out twice as many. */
const DOUBLING = 3;
const CHOICES = 8;

/**
 * Conditions that hold for each of some objects that has a grant, and keep out so many of those with none that it is
 * unlikely to be chance. `weight` is how much that evidence counts against a condition's price.
 */
export function findGuards(
  attributes: readonly Attribute[],
  objects: readonly number[],
  hasGrant: (object: number) => boolean,
  ranker: Ranker,
  tariff: Tariff,
  weight: number,
): Test[] {
  const guards: Test[] = [];
  for (let rows = objects; ; ) {
    const wanted = rows.map((object) => Number(hasGrant(object)));
    const holders = wanted.filter(Boolean).length;
    const idle = rows.length - holders;
    const surprises = surpriseOfExcluding(idle, rows.length);
    // As in any cover, the best condition is the one that keeps out most for its price.
    const worth = (kept: number, left: number): number =>
      kept < holders ? -Infinity : DOUBLING * Math.log2(idle - left);
    const weights = { rows, wanted, unwanted: wanted.map((each) => 1 - each) };
    const best = ranker.best(attributes, weights, worth, tariff, CHOICES).find(({ test }) => {
      const keptOut = rows.filter((object) => !holds(test, object)).length;
      return !mirrorsRoute(test) && weight * surprises[keptOut] > tariff.ofTest(test);
    });
    if (!best) return guards;
    guards.push(best.test);
    rows = rows.filter((object) => holds(best.test, object));
  }
}

/** That those with grants have some row a few tables away only says again that they have grants. */
function mirrorsRoute({ attribute: { hops }, isNegated }: Test): boolean {
  return !isNegated && hops.some(isSetValued) && hops.length > 1;
}

/** For each count, the bits of surprise that so many objects, drawn at random, would all be among the idle ones. */
function surpriseOfExcluding(idle: number, all: number): number[] {
  const bits = [0];
  for (let count = 0; count < idle; count++)
    bits.push(bits[count] + Math.log2((all - count) / (idle - count)));
  return bits;
}
