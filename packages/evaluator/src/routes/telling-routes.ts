import type { Route } from "./find-routes.js";
import type { Survey } from "./survey.js";

/** What it takes to name one hop of a route. */
const BITS_PER_HOP = 3;

export interface Telling {
  /** The most telling first. */
  readonly routes: readonly Route[];
  /** What they save together in writing the surveyed grants down. */
  readonly bits: number;
}

/**
 * The routes that say most of where the grants are. A grant is the cheaper to write down, the more of the pairs on its
 * best route are granted. Routes are taken while they save more bits than it takes to name them.
 */
export function tellingRoutes(survey: Survey, routes: readonly Route[]): Telling {
  const { whole, probeActions, weights } = survey;
  const surprise = ({ pairs, granted }: Pick<Route, "pairs" | "granted">): number[] =>
    granted.map((count) => Math.log2((pairs + 1) / count));
  const unexplained = surprise(whole);
  const costs = Float64Array.from(probeActions, (action) => unexplained[action]);
  const open = routes.map((route) => ({ route, offers: surprise(route), gain: Number.POSITIVE_INFINITY }));
  const gainOf = ({ route, offers }: (typeof open)[number]): number => {
    let gain = -BITS_PER_HOP * route.length;
    for (const probe of route.probes) {
      const action = probeActions[probe];
      if (costs[probe] > offers[action]) gain += weights[action] * (costs[probe] - offers[action]);
    }
    return gain;
  };

  const chosen: Route[] = [];
  let bits = 0;
  for (;;) {
    // A gain only falls as others are chosen, so an old one that cannot win is not worked out again.
    let best: (typeof open)[number] | undefined;
    for (const each of open) {
      if (each.gain <= (best?.gain ?? 0)) continue;
      each.gain = gainOf(each);
      if (each.gain > (best?.gain ?? 0)) best = each;
    }
    if (!best) return { routes: chosen, bits };
    chosen.push(best.route);
    bits += best.gain;
    for (const probe of best.route.probes)
      costs[probe] = Math.min(costs[probe], best.offers[probeActions[probe]]);
  }
}

/** The routes that tell most, and those that would if these were not there. A rule may need one beside another. */
export function likelyRoutes(survey: Survey, routes: readonly Route[], rounds: number): Route[] {
  const likely = new Set<Route>();
  for (let round = 0; round < rounds; round++) {
    const others = routes.filter((route) => !likely.has(route));
    for (const route of tellingRoutes(survey, others).routes) likely.add(route);
  }
  return [...likely];
}
