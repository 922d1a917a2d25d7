import type { Query } from "./query.js";
import { allOf, type Scope } from "./scope.js";
import type { At, Row } from "./tables.js";
import type { Term } from "./terms.js";

/** Where a path has got to: an object's row, or a value, as of a category. */
export type Place = Row | Term;

export type Cursor = At<Place>;

/** Follows a field from a cursor. If it has a goal, it ends only there. */
export type Stride = (at: Cursor, goal?: Place) => Cursor[];

export const isRow = (place: Place): place is Row => "alias" in place;

/** The cursor, if it is at `goal`; nothing if it cannot be. With no goal, the cursor itself. */
export function arrived(query: Query, at: At<Place>, goal?: Place): At<Place>[] {
  const { scope, place } = at;
  if (!goal || (isRow(place) && isRow(goal) && place.alias === goal.alias)) return [at];
  const { tables } = query;
  if (!isRow(place) && !isRow(goal))
    return [{ scope: scope.where(query.seek(place, goal), tables.terms.hasValue(goal)), place }];
  if (!isRow(place) || !isRow(goal) || place.home !== goal.home) return [];
  const theirs = tables.keyCells(goal);
  const isSame = tables.keyCells(place).map((cell, i) => query.seek(cell, theirs[i]));
  return [{ scope: scope.where(allOf(isSame)), place }];
}

/** The rows that a step may end at: any of the class, or just the goal's, which spares a join. */
export function candidates({ tables }: Query, scope: Scope, className: string, goal?: Place): At[] {
  if (!goal) return tables.rowsOf(scope, className);
  return isRow(goal) ? tables.narrowed({ scope, place: goal }, className) : [];
}
