// Paths as joins, forwards or backwards. A step may have alternatives, as where its class has several tables.
import {
  type Condition,
  type Field,
  InputError,
  type Path,
  type PathStep,
  type Relation,
  typePath,
} from "@orebac/model";
import { repeated } from "./closures.js";
import { holdsAlong } from "./conditions.js";
import { ownersOf, valuesOf } from "./fields.js";
import { arrived, type Cursor, isRow, type Place, type Stride } from "./places.js";
import type { Query } from "./query.js";
import type { Scope } from "./scope.js";

/** What a path leads to from an instance of `className`. A closing `id` is left out. */
export function forwards(query: Query, at: Cursor, className: string, path: Path, goal?: Place): Cursor[] {
  const { steps } = typePath(query.tables.classes, className, path);
  const strides = steps.map((step) =>
    strideOf(query, step, false, (from, to) => forward(query, from, step.field, to)),
  );
  return follow(query, at, strides, goal);
}

/** The instances of `className` from which a path leads to a cursor. */
export function backwards(query: Query, at: Cursor, className: string, path: Path, goal?: Place): Cursor[] {
  const { classes } = query.tables;
  const { steps } = typePath(classes, className, path);
  const strides = steps.flatMap((step, i) => {
    const start = i === 0 ? className : steps[i - 1].field.type;
    const owner = step.modifier ? step.field.owner : start;
    return strideOf(query, step, true, (from, to) => backward(query, from, step.field, owner, to));
  });
  // No step may be taken at all, and a repeated one may pass through other classes.
  return follow(query, at, strides.reverse(), goal).flatMap((each) => within(query, each, className));
}

/** That a condition holds for an instance of `className`. */
export function holds(
  query: Query,
  { scope, place }: Cursor,
  className: string,
  condition: Condition,
): string {
  return holdsAlong(query, scope, className, condition, (inner) =>
    forwards(query, { scope: inner, place }, className, condition.path),
  );
}

/** The cursor's scope, where it meets all the conditions. */
export function meeting(
  query: Query,
  { scope, place }: Cursor,
  className: string,
  conditions: readonly Condition[],
): Scope {
  return conditions.reduce(
    (sofar, each) => sofar.where(holds(query, { scope: sofar, place }, className, each)),
    scope,
  );
}

function follow(query: Query, start: Cursor, strides: readonly Stride[], goal?: Place): Cursor[] {
  if (strides.length === 0) return arrived(query, start, goal);
  return strides.reduce(
    (cursors, stride, i) => cursors.flatMap((at) => stride(at, i === strides.length - 1 ? goal : undefined)),
    [start],
  );
}

function strideOf(query: Query, step: PathStep, isBackward: boolean, once: Stride): Stride {
  return step.modifier ? repeated(query, step, isBackward, once) : once;
}

function within({ tables }: Query, { scope, place }: Cursor, className: string): Cursor[] {
  return isRow(place) ? tables.narrowed({ scope, place }, className) : [{ scope, place }];
}

function forward(query: Query, from: Cursor, field: Field, goal?: Place): Cursor[] {
  const { relation, reverseOf } = field;
  return within(query, from, field.owner).flatMap((at) => {
    if (reverseOf !== undefined) return backwards(query, at, field.type, [reverseOf], goal);
    if (relation) {
      const { source, link, target } = relation;
      return backwards(query, at, source, [link], target.length === 0 ? goal : undefined)
        .map((row) => filtered(query, row, relation))
        .flatMap((row) => forwards(query, row, source, target, goal));
    }
    if (!isRow(at.place)) throw new InputError(`${field.owner}.${field.name} is read from no table`);
    return valuesOf(query, { scope: at.scope, place: at.place }, field, goal);
  });
}

function backward(query: Query, at: Cursor, field: Field, className: string, goal?: Place): Cursor[] {
  const { relation, reverseOf } = field;
  const owners = (cursors: readonly Cursor[]): Cursor[] =>
    cursors.flatMap((each) => within(query, each, className));
  if (reverseOf !== undefined)
    return owners(
      within(query, at, field.type).flatMap((each) => forwards(query, each, field.type, [reverseOf], goal)),
    );
  if (relation) {
    const { source, link, target } = relation;
    const rows = backwards(query, at, source, target).map((row) => filtered(query, row, relation));
    return owners(rows.flatMap((row) => forwards(query, row, source, [link], goal)));
  }
  if (query.tables.homesOf(className).length === 0)
    throw new InputError(`${field.owner}.${field.name} is read from no table`);
  return ownersOf(query, at, field, className, goal);
}

function filtered(query: Query, row: Cursor, { source, conditions }: Relation): Cursor {
  return { ...row, scope: meeting(query, row, source, conditions) };
}
