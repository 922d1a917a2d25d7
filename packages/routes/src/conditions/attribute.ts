import type { Field, Operand, Operator, Scalar, Value } from "@orebac/model";
import type { Hop } from "../graph/graph.js";

/** What can be said of each object of a class: the values of a field at the end of some hops. */
export interface Attribute {
  readonly key: string;
  readonly hops: readonly Hop[];
  /** Present if only some of the rows that the last hop leads to count, as the code unit does among a team's units. */
  readonly pick?: Test;
  readonly field: Field;
  readonly operand: Operand;
  readonly bits: number;
  /** In order. A value's code is its position. */
  readonly values: readonly Scalar[];
  /** The object that `offsets` starts with. An object's codes lie between its offset and the next. */
  readonly first: number;
  readonly offsets: Int32Array;
  readonly codes: Int16Array;
}

/** A condition on an attribute. It holds for an object that has one of the codes or, if it is negated, none of them. */
export interface Test {
  readonly key: string;
  readonly attribute: Attribute;
  readonly operator: Operator;
  readonly constant: Value;
  readonly accepts: Uint8Array;
  readonly isNegated: boolean;
  /** The codes that the constant names. */
  readonly named: readonly number[];
}

export function holds(
  { attribute: { first, offsets, codes }, accepts, isNegated }: Test,
  object: number,
): boolean {
  const last = offsets[object - first + 1];
  for (let at = offsets[object - first]; at < last; at++) if (accepts[codes[at]]) return !isNegated;
  return isNegated;
}
