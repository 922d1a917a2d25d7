import { digestOf, type Frontier } from "./frontier.js";
import type { Hop, Hops } from "./hop.js";
import type { Overlap, Survey } from "./survey.js";

/** A way from a resource to subjects, and how the pairs that it joins stand to the ACL. */
export interface Route extends Overlap {
  readonly hops: readonly Hop[];
  /** Its hops, and more for those that make a detour. */
  readonly length: number;
  /** The survey's probes that it joins. */
  readonly probes: readonly number[];
}

interface Walk {
  readonly hops: readonly Hop[];
  readonly length: number;
  /** Where it stood before its last hop. */
  readonly before: Frontier;
}

const MAX_LENGTH = 12;
/** What it adds to a route's length to come back to a class, or to go on from the subjects'. */
const DETOUR = 3;
/** The shortest routes are tried first, until so many walks have been taken or references followed. */
const MAX_WALKS = 2500;
const MAX_WORK = 8_000_000;

/** The routes that join some pair. Of those that join the same pairs, the shortest stands for all. */
export function findRoutes(survey: Survey, graph: Hops): Route[] {
  const { walker, resourceType, subjectType } = survey;
  const { classes } = survey.acl.objects;
  const isGoal = (className: string): boolean =>
    classes.isA(className, subjectType) || classes.isA(subjectType, className);
  const remaining = distancesToGoal(classes.names, graph, isGoal);
  const queue = Array.from({ length: MAX_LENGTH + 1 }, (): Walk[] => []);
  const extend = (hops: readonly Hop[], length: number, before: Frontier): void => {
    const last = hops.at(-1);
    const here = last?.to ?? resourceType;
    for (const hop of graph.from(here)) {
      if ((graph.isDeadEnd(hop) && !isGoal(hop.to)) || (last && isPointless(last, hop))) continue;
      const isReturn = hop.to === resourceType || hops.some(({ to }) => to === hop.to);
      const isDetour = hop.to !== here && (isGoal(here) ? last !== undefined : isReturn && !isGoal(hop.to));
      const longer = length + 1 + (isDetour ? DETOUR : 0);
      const least = longer + (remaining.get(hop.to) ?? MAX_LENGTH);
      if (least <= MAX_LENGTH) queue[least].push({ hops: [...hops, hop], length: longer, before });
    }
  };

  const routes: Route[] = [];
  const seen = new Set<string>();
  const mostWork = walker.work + MAX_WORK;
  let walks = 0;
  extend([], 0, walker.start(survey.resources));
  for (const bucket of queue) {
    for (const { hops, length, before } of bucket) {
      if (walks++ > MAX_WALKS || walker.work > mostWork) return routes;
      const last = hops[hops.length - 1];
      const frontier = walker.follow(before, last);
      const key = `${last.to} ${digestOf(frontier)}`;
      if (frontier.objects.length === 0 || seen.has(key)) continue;
      seen.add(key);
      if (isGoal(last.to)) routes.push({ hops, length, ...survey.measure(frontier) });
      extend(hops, length, frontier);
    }
  }
  return routes;
}

/** Whether the second hop undoes the first, or says in two steps what a modifier says in one. */
function isPointless(last: Hop, hop: Hop): boolean {
  if (last.field !== hop.field) return false;
  if (last.modifier || hop.modifier) return true;
  return last.isBackward && !hop.isBackward && hop.field.multiplicity !== "many";
}

/** For each class that has a way to the goal, the fewest hops that it takes. */
function distancesToGoal(
  classNames: readonly string[],
  graph: Hops,
  isGoal: (className: string) => boolean,
): Map<string, number> {
  const distances = new Map(classNames.filter(isGoal).map((name) => [name, 0]));
  for (let distance = 1; distance < MAX_LENGTH; distance++) {
    for (const name of classNames)
      if (!distances.has(name) && graph.from(name).some(({ to }) => distances.get(to) === distance - 1))
        distances.set(name, distance);
  }
  return distances;
}
