import type { Operator } from "@orebac/model";
import { bitsOf, type Core, countToOne, type Graph, type Hop, numbersOf } from "./graph.js";

/** A chain of hops from a subject to a resource. Position 0 is the subject, and position i is where hop i ends. */
export interface Route {
  readonly key: string;
  readonly hops: readonly Hop[];
  readonly bits: number;
  readonly core: Core;
  /** The positions at which the subject's path and the resource's can meet, the plainest first. */
  readonly meetings: readonly Meeting[];
}

export interface Meeting {
  readonly position: number;
  readonly operator: Operator;
}

export const isSetValued = ({ isBackward, modifier, field }: Hop): boolean =>
  isBackward || modifier !== undefined || field.multiplicity === "many";

/** The hops from the resource back to a position. */
export function resourceSide(hops: readonly Hop[], position: number): Hop[] {
  return hops
    .slice(position)
    .reverse()
    .map(({ reverse }) => reverse);
}

/** Undefined if no constraint can say it, as where it needs a subclass's field at both ends. */
export function routeOf(
  graph: Graph,
  hops: readonly Hop[],
  bits: number,
  subjectType: string,
  resourceType: string,
): Route | undefined {
  let meetings: Meeting[] | undefined;
  const route = {
    key: `r${numbersOf(hops)}`,
    core: coreOf(hops, bits),
    hops,
    bits,
    get meetings(): Meeting[] {
      meetings ??= meetingsOf(graph, hops, subjectType, resourceType);
      return meetings;
    },
  };
  const keepsClasses =
    hops.every(({ from }, i) => from === (hops[i - 1]?.to ?? subjectType)) &&
    hops.at(-1)?.to === resourceType;
  return keepsClasses || route.meetings.length > 0 ? route : undefined;
}

function coreOf(hops: readonly Hop[], bits: number): Core {
  const back = resourceSide(hops, 0);
  const [start, rest] = [countToOne(hops), countToOne(back)];
  if (start + rest >= hops.length) return { key: `r${numbersOf(hops)}`, bits };
  const outer = bitsOf(hops.slice(0, start)) + bitsOf(back.slice(0, rest));
  return { key: `core ${numbersOf(hops.slice(start, hops.length - rest))}`, bits: bits - outer };
}

/** The ways to say a route as one constraint. */
function meetingsOf(
  graph: Graph,
  hops: readonly Hop[],
  subjectType: string,
  resourceType: string,
): Meeting[] {
  const { classes } = graph;
  const endOf = (className: string, side: readonly Hop[]): string | undefined =>
    side.reduce<string | undefined>(
      (type, hop) => (type && classes.isA(type, hop.from) ? hop.to : undefined),
      className,
    );
  const found = [0, ...hops.map((_, i) => i + 1)].flatMap((position) => {
    const sides = [hops.slice(0, position), resourceSide(hops, position)];
    const [left, right] = [endOf(subjectType, sides[0]), endOf(resourceType, sides[1])];
    if (!left || !right || !graph.areRelated(left, right)) return [];
    const [subjectPath, resourcePath] = [left, right].map((type, i) => ({
      type,
      isReference: true,
      multiplicity: sides[i].some(isSetValued) ? ("many" as const) : ("optional" as const),
    }));
    const operator = classes.language.operators.find(
      ({ constraint: form }) =>
        form?.whenOverlapping === "exactly" && form.accepts(subjectPath, resourcePath),
    );
    // To meet in a join row would take a relation on each side, where one would do.
    const isInJoinRow = hops[position - 1]?.isBackward === true && hops[position]?.isBackward === false;
    const bits = bitsOf(sides.flat());
    const crowding = Math.max(...sides.map((side) => side.filter(({ isBackward }) => isBackward).length));
    return operator ? { position, operator, awkwardness: bits + 2 * Number(isInJoinRow) + crowding / 4 } : [];
  });
  return found
    .sort((a, b) => a.awkwardness - b.awkwardness)
    .map(({ position, operator }) => ({ position, operator }));
}

/** Whether a path from one end, meeting the other there, enters the rows at `position` backwards. Only then can it filter them. */
export function isFilterable(hops: readonly Hop[], position: number, meeting: number): boolean {
  const entersBackward = (hop: Hop | undefined): boolean => hop?.isBackward === true && !hop.modifier;
  return (
    (position <= meeting && entersBackward(hops[position - 1])) ||
    (position >= meeting && entersBackward(hops[position]?.reverse))
  );
}

/** The positions whose rows are worth a filter of their own. Those that a single reference leads to are seen from its holder. */
export function filterPositions({ hops, meetings }: Route): number[] {
  return hops
    .map((_, position) => position)
    .filter((position) => {
      if (position === 0 || !meetings.some((each) => isFilterable(hops, position, each.position)))
        return false;
      return isSetValued(hops[position - 1]) && isSetValued(hops[position].reverse);
    });
}

/** What lies along a route is said by a condition on its end, or by a filter further on, and not from a row at `position`. */
export function liesAside(path: readonly Hop[], route: readonly Hop[], position: number): boolean {
  const [first] = path;
  const leadsToParty = [resourceSide(route.slice(0, position), 0), route.slice(position)].some(
    (way) => first === way[0] && countToOne(way) === way.length,
  );
  const passed = new Set(route.map(({ field }) => field.owner));
  return !leadsToParty && !path.some(({ isBackward, to }) => isBackward && passed.has(to));
}
