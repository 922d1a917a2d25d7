import { type ClassModel, type Field, isRepeatable, type Path } from "@orebac/model";
import { type SearchSwitches, switchesFor } from "./switches.js";

interface Walk {
  readonly path: Path;
  readonly type: string;
  readonly last?: Field;
  /** The position of the path's one modified step, or -1. */
  readonly modified: number;
  readonly hasRelation?: boolean;
}

/** Relations multiply the paths, so only those this short are listed. Longer constraints are found in the data. */
const RELATION_REACH = 2;

/** How many paths there may be, and whether those through a relation count. */
interface Room {
  readonly most: number;
  readonly countsRelations: boolean;
}

class PathList {
  readonly all: Path[] = [];
  readonly #room: Room;
  #counted = 0;

  constructor(room: Room) {
    this.#room = room;
  }

  push(walk: Walk): void {
    this.all.push(walk.path);
    if (this.#room.countsRelations || !walk.hasRelation) this.#counted++;
  }

  get overflows(): boolean {
    return this.#counted > this.#room.most;
  }
}

/** Each way to go one field further. A path has one modified step at most, never beside its own field, and one relation. */
function* extensions(classes: ClassModel, walk: Walk): Iterable<Walk & { readonly last: Field }> {
  const { path, last, modified } = walk;
  for (const field of classes.fields(walk.type)) {
    if (field.relation && walk.hasRelation) continue;
    const hasRelation = walk.hasRelation || field.relation !== undefined;
    const repeats = field === last;
    if (repeats && modified === path.length - 1) continue;
    yield { path: [...path, field.name], type: field.type, last: field, modified, hasRelation };
    if (modified >= 0 || repeats || hasRelation || !isRepeatable(classes, field)) continue;
    for (const { suffix } of classes.language.pathModifiers) {
      yield {
        path: [...path, field.name + suffix],
        type: field.type,
        last: field,
        modified: path.length,
        hasRelation,
      };
    }
  }
}

/**
 * In a database's tables, the members of a set are described by their own values. What their other references lead to,
 * as in `parent*.owner.locale`, is a source of coincidences.
 */
function isFarFetched(classes: ClassModel, walk: Walk, next: Field, switches: SearchSwitches): boolean {
  const isSet = walk.modified >= 0 || walk.hasRelation === true;
  const leadsToRows = next.isReference && classes.fields(next.type).length > 0;
  return isSet && leadsToRows && switchesFor(classes.declaration(next.owner), switches).plausibleOnly;
}

/** The paths that a condition may use, shortest first; `undefined` if they overflow the room. */
export function conditionPaths(
  classes: ClassModel,
  className: string,
  maxLength: number,
  room: Room,
  switches: SearchSwitches,
): Path[] | undefined {
  const paths = new PathList(room);
  const walks: Walk[] = [{ path: [], type: className, modified: -1 }];
  for (const walk of walks) {
    if (walk.path.length >= maxLength) break;
    paths.push({ ...walk, path: [...walk.path, "id"] });
    for (const next of extensions(classes, walk)) {
      if (isFarFetched(classes, walk, next.last, switches)) continue;
      if (next.hasRelation && next.path.length > RELATION_REACH) continue;
      if (next.last.isReference) walks.push(next);
      else paths.push(next);
    }
    if (paths.overflows) return undefined;
  }
  return paths.all;
}

/**
 * paths(T, T′, L) for every T′, shortest first; `undefined` if they overflow the room. A shortest path may also
 * end with one more field that leads to its own class, and a modified step adds no distance.
 */
export function constraintPaths(
  classes: ClassModel,
  className: string,
  { extraDistance, maxLength }: { extraDistance: number; maxLength: number },
  room: Room,
): Path[] | undefined {
  const shortest = distancesFrom(classes, className);
  const excessOf = ({ path, type, modified }: Walk): number =>
    path.length - (modified >= 0 ? 1 : 0) - (shortest.get(type) as number);
  const paths = new PathList(room);
  const walks: Walk[] = [{ path: [], type: className, modified: -1 }];
  for (const walk of walks) {
    paths.push(walk);
    if (paths.overflows) return undefined;
    if (walk.path.length >= maxLength) continue;
    for (const next of extensions(classes, walk)) {
      if (next.hasRelation) {
        if (next.path.length <= RELATION_REACH) paths.push(next);
      } else if (!next.last.isReference) paths.push(next);
      else if (excessOf(next) <= extraDistance) walks.push(next);
      else if (next.type === walk.type && excessOf(walk) === 0 && walk.modified < 0) paths.push(next);
    }
  }
  return paths.all;
}

function distancesFrom(classes: ClassModel, className: string): Map<string, number> {
  const distances = new Map([[className, 0]]);
  for (const [name, distance] of distances) {
    for (const { type, isReference, relation } of classes.fields(name)) {
      if (isReference && !relation && !distances.has(type)) distances.set(type, distance + 1);
    }
  }
  return distances;
}
