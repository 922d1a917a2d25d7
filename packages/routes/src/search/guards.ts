import type { Attribute, Test } from "../conditions/attribute.js";
import { holds } from "../conditions/attribute.js";
import type { Ranker } from "../conditions/ranking.js";
import { countToOne, type Graph, type Hop } from "../graph/graph.js";
import { topicOf } from "../prices.js";
import type { Field } from "./field.js";
import { type ConditionLiteral, conditionLiteral, type Side } from "./literal.js";
import { type Customs, Tariff } from "./tariff.js";

/** What it is worth, in bits, that a guard keeps out twice as many. */
const DOUBLING = 3;
const CHOICES = 8;
/** To be without any grant at all says more than to be without those of one action. */
const WEIGHT_OF_NO_GRANT = 2;

/** The guards on the subjects that have no grant at all. */
export function sharedGuards(
  { sample, attributes, ranker }: Field,
  hasGrant: (subject: number) => boolean,
  customs: Customs,
): ConditionLiteral[] {
  const { subjectType, subjects } = sample;
  const tariff = new Tariff(topicOf("", subjectType), customs);
  const tests = findGuards(
    attributes.ofParty(subjectType),
    [...subjects],
    hasGrant,
    ranker,
    tariff,
    WEIGHT_OF_NO_GRANT,
  );
  return tests.map((test) => conditionLiteral("subject", test));
}

/** The further guards of one action. `isHolder` says which of the sample's subjects and resources have it. */
export function ownGuards(
  { graph, sample, attributes, ranker }: Field,
  isHolder: Readonly<Record<Side, readonly boolean[]>>,
  shared: readonly ConditionLiteral[],
  tariff: Tariff,
): ConditionLiteral[] {
  return (["subject", "resource"] as const).flatMap((side) => {
    const objects = [...sample[`${side}s`]];
    const holders = new Set(objects.filter((_, i) => isHolder[side][i]));
    const open = objects.filter((object) =>
      shared.every(({ kind, test }) => kind !== side || holds(test, object)),
    );
    const usable = attributes.ofParty(sample[`${side}Type`]).filter((each) => !entersJoinRows(each, graph));
    const tests = findGuards(usable, open, (object) => holders.has(object), ranker, tariff, 1);
    return tests.map((test) => conditionLiteral(side, test));
  });
}

/**
 * That an action's holders have some such row, as an admin's seat anywhere, follows from the route through those rows.
 * As a guard it would hide that the route needs a filter, and then grant by a seat elsewhere.
 */
function entersJoinRows({ hops }: Attribute, graph: Graph): boolean {
  const linksIn = (table: string): number =>
    graph.fieldsOf(table).filter((field) => !graph.holdsValues(field)).length;
  return hops.some(({ isBackward, isToOne, to }) => isBackward && !isToOne && linksIn(to) > 1);
}

/**
 * Conditions that hold for each of some objects that has a grant, and keep out so many of those with none that it is
 * unlikely to be chance. `weight` is how much that evidence counts against a condition's price.
 */
function findGuards(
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
