/** One value: a datatype's value, or the id of the object that a field refers to. */
export type Scalar = string | number | boolean;

/** What a path yields, or a constant: a scalar or a non-empty set. "No value" (⊥) is `undefined`. */
export type Value = Scalar | readonly Scalar[];

export function isSet(value: Value): value is readonly Scalar[] {
  return typeof value === "object";
}

/** A set's members; a scalar counts as a set of one. */
export function membersOf(value: Value): readonly Scalar[] {
  return isSet(value) ? value : [value];
}

/** A total order that no locale changes, so that output is the same on every machine. */
export function compareScalars(a: Scalar, b: Scalar): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The canonical form of a set: sorted, without repeats. */
export function setOf<T extends Scalar>(members: Iterable<T>): T[] {
  return [...new Set(members)].sort(compareScalars);
}
