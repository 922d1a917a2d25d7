import type { Graph, Hop } from "../graph/graph.js";
import { routeOf } from "../graph/meetings.js";
import { type Body, meetingOf, type RouteLiteral, routeLiteral } from "./literal.js";
import type { Sample } from "./sample.js";

/**
 * The body with one step of a route repeated, wherever the route passes a tree. A route through two trees is too dear
 * to be listed among all others, but is one change away from one that is.
 */
export function withClosures(graph: Graph, sample: Sample, body: Body): Body[] {
  return body.flatMap((literal, i) =>
    literal.kind === "route" && !literal.isNegated
      ? widenings(graph, sample, literal).map((each) => body.with(i, each))
      : [],
  );
}

function widenings(
  graph: Graph,
  { subjectType, resourceType }: Sample,
  literal: RouteLiteral,
): RouteLiteral[] {
  const { hops, bits } = literal.route;
  const splice = (position: number, count: number, closure: Hop): RouteLiteral[] => {
    const added = closure.bits - (count > 0 ? hops[position].bits : 0);
    const route = routeOf(
      graph,
      hops.toSpliced(position, count, closure),
      bits + added,
      subjectType,
      resourceType,
    );
    const filters = literal.filters.map((filter) =>
      filter.position > position ? { ...filter, position: filter.position + 1 - count } : filter,
    );
    return route ? [routeLiteral(route, filters)].filter(meetingOf) : [];
  };
  return [subjectType, ...hops.map(({ to }) => to)].flatMap((className, position) => {
    const closures = graph.from(className).filter(({ modifier }) => modifier);
    return closures.flatMap((closure) => {
      const [before, after] = [hops[position - 1], hops[position]].map((hop) => hop?.field === closure.field);
      if (after) return hops[position].isBackward === closure.isBackward ? splice(position, 1, closure) : [];
      return before || closure.modifier?.reachesAllFrom !== 0 ? [] : splice(position, 0, closure);
    });
  });
}
