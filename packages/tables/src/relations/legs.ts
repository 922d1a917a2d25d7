import type { Hop } from "@orebac/evaluator/routes";
import type { Condition, Relation } from "@orebac/model";

export type Definition = Omit<Relation, "name">;

/** A stretch of a route that one field of a rule covers: a hop, or a passage into some rows and out by another reference. */
export interface Leg {
  readonly entry: Hop;
  readonly exit?: Hop;
  /** The conditions on the rows that are worth a relation each. */
  readonly filters?: readonly (readonly Condition[])[];
}

/** The fields by which a leg enters and leaves its rows. */
export function endsOf({ entry, exit }: Leg): string[] {
  return [entry.field.name, ...(exit ? [exit.field.name] : [])];
}

export function legsOf(hops: readonly Hop[]): Leg[] {
  const legs: Leg[] = [];
  for (let i = 0; i < hops.length; i++) {
    const [entry, next] = [hops[i], hops.at(i + 1)];
    const passes = entry.isBackward && !entry.modifier && next && !next.isBackward && !next.modifier;
    legs.push(passes ? { entry, exit: hops[++i] } : { entry });
  }
  return legs;
}

/** The relation that covers a leg from its start or, if `isReversed`, from its end. */
export function definitionOf(
  { entry, exit }: Leg,
  conditions: readonly Condition[],
  isReversed: boolean = false,
): Definition {
  const [link, target] = isReversed && exit ? [exit, entry] : [entry, exit];
  return {
    owner: link.field.type,
    source: exit ? entry.to : entry.field.owner,
    link: link.field.name,
    conditions,
    target: target ? [target.field.name] : [],
  };
}

/** The relations that let one constraint say a route: its first legs as the resource's path, and the rest as the subject's. */
export function definitionsFor(legs: readonly Leg[]): Definition[] {
  const meeting = meetingPoint(legs);
  return legs.flatMap((leg, i) => {
    const isReversed = i >= meeting;
    const { entry, exit, filters = [] } = leg;
    if (!exit && entry.isBackward === isReversed) return [];
    return [[], ...filters].map((filter) => definitionOf(leg, filter, isReversed));
  });
}

/** Where the two paths meet with the fewest hops against a field's direction, and a passage on each side if there are two. */
function meetingPoint(legs: readonly Leg[]): number {
  const against = (side: readonly Leg[], isBackward: boolean): number =>
    side
      .filter(({ entry, exit }) => !exit && entry.isBackward === isBackward)
      .reduce((sum, { entry }) => sum + (entry.modifier ? 2 : 1), 0);
  const passages = (side: readonly Leg[]): number => side.filter(({ exit }) => exit).length;
  const awkwardness = Array.from({ length: legs.length + 1 }, (_, at) => {
    const [ofResource, ofSubject] = [legs.slice(0, at), legs.slice(at)];
    const crowding = Math.max(passages(ofResource), passages(ofSubject));
    return legs.length * (against(ofResource, true) + against(ofSubject, false)) + crowding;
  });
  // From the subject's side, a hop back is a plain field, which cannot filter its rows.
  const earliest = legs.findLastIndex(({ exit, filters }) => !exit && filters?.length) + 1;
  return awkwardness.lastIndexOf(Math.min(...awkwardness.slice(earliest)));
}
