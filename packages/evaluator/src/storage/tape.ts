import { Grouping } from "./grouping.js";
import type { Spans } from "./spans.js";

/** Codes at positions. Sets that share most of their members, as the ancestors in a chain do, are spans of one tape. */
export class Tape {
  readonly #length: number;
  readonly #codesAt: Grouping;
  readonly #positionsOf: Grouping;
  readonly #distinct: number[] = [];

  constructor(length: number, codesAt: (position: number) => Iterable<number>) {
    let highest = -1;
    this.#length = length;
    this.#codesAt = new Grouping(length, (add) => {
      for (let position = 0; position < length; position++) {
        for (const code of codesAt(position)) {
          add(position, code);
          highest = Math.max(highest, code);
        }
      }
    });
    const { starts, items } = this.#codesAt;
    this.#positionsOf = new Grouping(highest + 1, (add) => {
      for (let position = 0; position < length; position++)
        for (let i = starts[position]; i < starts[position + 1]; i++) add(items[i], position);
    });
    for (let code = 0; code <= highest; code++)
      if (this.#positionsOf.count(code) > 0) this.#distinct.push(code);
  }

  /** The tape that has, in place of each code, those that it leads to. */
  map(next: (code: number) => readonly number[]): Tape {
    const { starts, items } = this.#codesAt;
    return new Tape(this.#length, (position) => {
      const count = starts[position + 1] - starts[position];
      if (count <= 1) return count === 0 ? [] : next(items[starts[position]]);
      return new Set([...this.#codesAt.get(position)].flatMap(next));
    });
  }

  /** No less than the number of distinct codes in the spans, and 0 only if there is none. */
  mostIn(spans: Spans): number {
    const { starts } = this.#codesAt;
    let count = 0;
    for (let i = 0; i < spans.length; i += 2) count += starts[spans[i + 1]] - starts[spans[i]];
    return Math.min(count, this.#distinct.length);
  }

  /** Sorted and distinct. */
  codesIn(spans: Spans): number[] {
    const most = this.mostIn(spans);
    if (most === this.#distinct.length) return this.#distinct.filter((code) => this.has(spans, code));
    const { starts, items } = this.#codesAt;
    const codes = new Int32Array(most);
    for (let i = 0, filled = 0; i < spans.length; i += 2)
      for (let at = starts[spans[i]]; at < starts[spans[i + 1]]; at++) codes[filled++] = items[at];
    codes.sort();
    const distinct: number[] = [];
    for (let i = 0; i < most; i++) if (i === 0 || codes[i] !== codes[i - 1]) distinct.push(codes[i]);
    return distinct;
  }

  has(spans: Spans, code: number): boolean {
    for (let i = 0; i < spans.length; i += 2) if (this.hasBetween(spans[i], spans[i + 1], code)) return true;
    return false;
  }

  hasBetween(start: number, end: number, code: number): boolean {
    if (this.#positionsOf.count(code) === 0) return false;
    const { starts, items } = this.#positionsOf;
    let low = starts[code];
    let high = starts[code + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (items[middle] < start) low = middle + 1;
      else high = middle;
    }
    return low < starts[code + 1] && items[low] < end;
  }
}
