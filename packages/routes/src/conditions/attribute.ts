import type { Field, ObjectRange, Operand, Operator, Scalar, Value } from "@orebac/model";
import type { Core, Hop } from "../graph/graph.js";
import type { Frontier } from "../graph/walker.js";
import type { Purpose } from "../prices.js";

/** What can be said of each object of a class: the values of a field at the end of some hops. */
export interface Attribute {
  readonly key: string;
  readonly hops: readonly Hop[];
  /** Only some of the rows on the way may count, as the code unit does among a team's units. */
  readonly filters: readonly Filter[];
  readonly field: Field;
  readonly operand: Operand;
  readonly bits: number;
  readonly core: Core;
  readonly purpose: Purpose;
  /** In order. A value's code is its position. */
  readonly values: readonly Scalar[];
  /** The object that `entries` starts with. Objects with the same codes have one entry, and entry 0 has none. */
  readonly first: number;
  readonly entries: Int32Array;
  /** An entry's codes lie between its offset and the next. */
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

/** A condition on the rows that a route or path has come to after so many hops. */
export interface Filter {
  readonly position: number;
  readonly test: Test;
}

export function holds({ attribute, accepts, isNegated }: Test, object: number): boolean {
  const { first, entries, offsets, codes } = attribute;
  const entry = entries[object - first];
  for (let at = offsets[entry]; at < offsets[entry + 1]; at++) if (accepts[codes[at]]) return !isNegated;
  return isNegated;
}

/** The code of a single-valued attribute, or -1. */
export function codeOf({ first, entries, offsets, codes }: Attribute, object: number): number {
  const entry = entries[object - first];
  return entry === 0 ? -1 : codes[offsets[entry]];
}

/** The codes of each object of a range, from a frontier with a bit for each code. */
export function tabulate(
  { start, end }: ObjectRange,
  { rows, masks, width }: Frontier,
): Pick<Attribute, "first" | "entries" | "offsets" | "codes"> {
  const entries = new Int32Array(end - start);
  const known = new Map<number | string, number>();
  const offsets = [0, 0];
  const codes: number[] = [];
  for (let i = 0; i < rows.length; i++) {
    if (rows[i] < start || rows[i] >= end) continue;
    const key = width === 1 ? masks[i] : masks.subarray(i * width, (i + 1) * width).join();
    let entry = known.get(key);
    if (entry === undefined) {
      entry = offsets.length - 1;
      known.set(key, entry);
      for (let word = 0; word < width; word++)
        for (let bits = masks[i * width + word]; bits !== 0; bits &= bits - 1)
          codes.push(32 * word + 31 - Math.clz32(bits & -bits));
      offsets.push(codes.length);
    }
    entries[rows[i] - start] = entry;
  }
  return { first: start, entries, offsets: Int32Array.from(offsets), codes: Int16Array.from(codes) };
}
