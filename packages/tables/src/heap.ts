import { getHeapStatistics } from "node:v8";
import { InputError, type Location, withCommas } from "@orebac/model";

/** What the program itself and the young generation take. */
const RESERVED = 80e6;
/** No `Map` holds more than 2²⁴ entries, whatever the heap. */
const MAX_ROWS = 16_000_000;
/** The bytes of heap that a table's row, and each of its cells, take until it is mined. */
const ROW_BYTES = 500;
const CELL_BYTES = 70;

/** An input that would not fit in the heap. */
export class TooLargeError extends InputError {}

/**
 * `what` starts a sentence that ends in "too much", and `remedy` how to make it smaller. @throws TooLargeError
 * @internal
 */
export function requireHeap(bytes: number, what: string, remedy: string, at?: Location): void {
  const heap = getHeapStatistics().heap_size_limit;
  if (bytes + RESERVED <= heap) return;
  const needed = Math.ceil((bytes + RESERVED) / 2 ** 28) * 256;
  throw new TooLargeError(
    `${what} too much for the ${Math.round(heap / 2 ** 20)} MB heap that Node has: ${remedy}, or set NODE_OPTIONS=--max-old-space-size=${needed}`,
    at,
  );
}

export interface TableSize {
  readonly file: string;
  readonly rows: number;
  readonly cells: number;
  /** The length of its text. */
  readonly characters: number;
}

/**
 * Refuses tables that together would not fit, at the largest. @throws TooLargeError
 * @internal
 */
export function requireHeapForTables(sizes: readonly TableSize[]): void {
  if (sizes.length === 0) return;
  const [rows, cells, characters] = (["rows", "cells", "characters"] as const).map((measure) =>
    sizes.reduce((sum, size) => sum + size[measure], 0),
  );
  const at = { file: sizes.reduce((a, b) => (b.cells > a.cells ? b : a)).file };
  const remedy =
    "leave this table out (--skip-tables for a database), or export fewer of its rows or columns";
  if (rows > MAX_ROWS)
    throw new TooLargeError(
      `the input has more than the limit of ${withCommas(MAX_ROWS)} rows or objects: ${remedy}`,
      at,
    );
  requireHeap(
    rows * ROW_BYTES + cells * CELL_BYTES + 2 * characters,
    `the input has ${withCommas(rows)} rows or objects and ${withCommas(cells)} cells, which is`,
    remedy,
    at,
  );
}
