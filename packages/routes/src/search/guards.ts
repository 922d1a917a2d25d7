import type { Attribute, Test } from "../conditions/attribute.js";
import { holds } from "../conditions/attribute.js";
import type { Ranker } from "../conditions/ranking.js";
import { countToOne, type Hop } from "../graph/graph.js";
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
    // As in any cover, the best condition is the one that keeps out most for its price.
    const worth = (kept: number, left: number): number =>
      kept < holders ? -Infinity : DOUBLING * Math.log2(idle - left);
    const weights = { rows, wanted, unwanted: wanted.map((each) => 1 - each) };
    const best = ranker.best(attributes, weights, worth, tariff, CHOICES).find(({ test }) => {
      return !mirrorsRoute(test) && weight * surpriseOf(test, rows, hasGrant) > tariff.ofTest(test);
    });
    if (!best) return guards;
    guards.push(best.test);
    rows = rows.filter((object) => holds(best.test, object));
  }
}

/** That those with grants have some row a few tables away only says again that they have grants. */
function mirrorsRoute({ attribute: { hops }, isNegated }: Test): boolean {
  return !isNegated && hops.length - countToOne(hops) > 1;
}

/**
 * The bits of surprise that what a test keeps out would, if drawn at random, all be without grants. A test of their
 * project keeps out issues a project at a time, so it is the projects that are counted.
 */
function surpriseOf(test: Test, objects: readonly number[], hasGrant: (object: number) => boolean): number {
  const { hops } = test.attribute;
  const way = hops.slice(0, countToOne(hops));
  const unitsOf = (some: readonly number[]): number => new Set(some.map((object) => endOf(object, way))).size;
  const all = unitsOf(objects);
  const idle = all - unitsOf(objects.filter(hasGrant));
  const keptOut = unitsOf(objects.filter((object) => !holds(test, object)));
  let bits = 0;
  for (let drawn = 0; drawn < Math.min(keptOut, idle); drawn++)
    bits += Math.log2((all - drawn) / (idle - drawn));
  return bits;
}

/** Where hops that each lead to one object end, or -1. */
function endOf(object: number, way: readonly Hop[]): number {
  return way.reduce((at, hop) => {
    const { range, offsets, targets } = hop.adjacency();
    const row = at - range.start;
    return at >= range.start && at < range.end && offsets[row] < offsets[row + 1]
      ? targets[offsets[row]]
      : -1;
  }, object);
}
