import TinyQueue from "tinyqueue";
import { KEPT_WORDS, LISTING_WORK, MOST_HOPS, MOST_ROUTE_BITS, MOST_WALKS, WALK_WORK } from "../budgets.js";
import { MEETING_IN_VALUE, REVISIT } from "../prices.js";
import type { Matrix } from "../search/matrix.js";
import type { Sample } from "../search/sample.js";
import { distancesTo } from "./distances.js";
import { type Graph, type Hop, isIdle } from "./graph.js";
import { type Route, routeOf } from "./meetings.js";
import { type Frontier, fingerprint, type Walker } from "./walker.js";

export interface Listed {
  readonly route: Route;
  readonly pairs: Matrix;
}

/** The start of a route, before its last hop has been walked. */
interface Prefix {
  readonly hops: readonly Hop[];
  readonly before: Frontier;
  /** Its price if all of it is the subject's path, and the least if its end belongs to the resource's. */
  readonly ofSubject: number;
  readonly ofResource: number;
  /** The least that a route which starts so can cost. */
  readonly bound: number;
  readonly order: number;
}

/**
 * The routes from a sample's subjects to its resources, the cheapest first. Of those that join the same pairs, the first
 * stands for all. `isCut` says that a budget ran out before the routes did.
 */
export function* listRoutes(
  graph: Graph,
  walker: Walker,
  sample: Sample,
  isOpen: (hop: Hop) => boolean,
): Generator<void, { routes: Listed[]; isCut: boolean }> {
  const { subjectType, resourceType } = sample;
  const distances = distancesTo(graph, [resourceType], isOpen);
  const queue = new TinyQueue<Prefix>([], (a, b) => a.bound - b.bound || a.order - b.order);
  const [seenFrontiers, seenPairs] = [new Set<string>(), new Set<number>()];
  const routes: Listed[] = [];
  const lastWork = walker.work + LISTING_WORK;
  let [walks, words, order] = [0, 0, 0];

  const arrive = (
    { hops, ofSubject, ofResource }: Omit<Prefix, "before" | "bound" | "order">,
    frontier: Frontier,
  ): void => {
    const last = hops.at(-1);
    const className = last?.to ?? subjectType;
    const key = `${className} ${fingerprint(frontier)}`;
    if (frontier.rows.length === 0 || seenFrontiers.has(key)) return;
    seenFrontiers.add(key);
    words += frontier.masks.length;
    const bits = Math.min(ofSubject, ofResource);
    if (graph.areRelated(className, resourceType)) finish(hops, bits, frontier);
    for (const hop of hops.length < MOST_HOPS ? graph.from(className) : []) {
      if (!isOpen(hop) || isIdle(last, hop)) continue;
      // The two paths may meet in a mere value, but neither goes on from one.
      const [entersValue, leavesValue] = [hop.to, hop.from].map((each) => graph.isCategory(each));
      const visits = [subjectType, ...hops.map(({ to }) => to)].filter((each) => each === hop.to).length;
      const again = REVISIT * visits;
      const next = {
        hops: [...hops, hop],
        before: frontier,
        ofSubject: leavesValue
          ? Infinity
          : ofSubject + hop.bits + again + (entersValue ? MEETING_IN_VALUE : 0),
        ofResource: entersValue ? Infinity : bits + hop.reverse.bits + again,
      };
      const bound = Math.min(next.ofSubject, next.ofResource) + (distances.get(hop.to) ?? Infinity);
      if (bound <= MOST_ROUTE_BITS) queue.push({ ...next, bound, order: order++ });
    }
  };
  const finish = (hops: readonly Hop[], bits: number, frontier: Frontier): void => {
    const pairs = sample.ofFrontier(frontier);
    const print = fingerprint({ rows: sample.resources, masks: pairs, width: sample.width });
    if (seenPairs.has(print)) return;
    const route = routeOf(graph, hops, bits, subjectType, resourceType);
    if (!route) return;
    seenPairs.add(print);
    words += pairs.length;
    routes.push({ route, pairs });
  };

  arrive({ hops: [], ofSubject: 0, ofResource: 0 }, sample.start);
  for (let next = queue.pop(); next; next = queue.pop()) {
    if (++walks > MOST_WALKS || walker.work > lastWork || words > KEPT_WORDS / 2)
      return { routes, isCut: true };
    const hop = next.hops.at(-1) as Hop;
    // In a large database, routes that fan out over all of it would use up the budget before the long, narrow ones.
    const allowance = Math.max(WALK_WORK, LISTING_WORK / 2 ** (next.bound / 2));
    if (walker.costOf(next.before, hop) > allowance) continue;
    arrive(next, walker.follow(next.before, hop));
    yield;
  }
  return { routes, isCut: false };
}
