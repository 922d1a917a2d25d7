import type { Spans } from "./spans.js";
import type { Tape } from "./tape.js";

/** Numbers the distinct sets of codes that paths yield, so that a column holds one integer per object. */
export class SetTable {
  readonly #sets: (readonly number[])[] = [];
  /** For a set that is not written out, the tape that it lies on. `#sets` then has its spans. */
  readonly #tapes: (Tape | undefined)[] = [];
  readonly #lastByHash = new Map<number, number>();
  /** For each set, the one before it with the same hash, or -1. */
  readonly #sameHash: number[] = [];

  get size(): number {
    return this.#sets.length;
  }

  /** The number of the set of these codes, or -1 for the empty set. */
  add(codes: readonly number[]): number {
    if (codes.length === 0) return -1;
    const set = sortedSet(codes);
    let hash = 0;
    for (let i = 0; i < set.length; i++)
      hash = (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + set[i] + 1) & 0x3fffffff;
    const last = this.#lastByHash.get(hash) ?? -1;
    for (let number = last; number >= 0; number = this.#sameHash[number]) {
      const other = this.#sets[number];
      if (other.length === set.length && other.every((code, i) => code === set[i])) return number;
    }
    this.#lastByHash.set(hash, this.#sets.length);
    this.#sameHash.push(last);
    this.#tapes.push(undefined);
    return this.#sets.push(set) - 1;
  }

  /** A new number for the set of the codes in these spans, or -1 for the empty set. */
  addSpans(tape: Tape, spans: Spans): number {
    if (tape.mostIn(spans) === 0) return -1;
    this.#sameHash.push(-1);
    this.#tapes.push(tape);
    return this.#sets.push(spans) - 1;
  }

  /** Those of a set from `addSpans`, or of the empty set. */
  spans(set: number): Spans {
    return set < 0 ? [] : this.#sets[set];
  }

  /** Sorted. */
  members(set: number): readonly number[] {
    return this.#tapes[set]?.codesIn(this.#sets[set]) ?? this.#sets[set];
  }

  includes(set: number, code: number): boolean {
    const members = this.#sets[set];
    const tape = this.#tapes[set];
    if (tape) return tape.has(members, code);
    let low = 0;
    let high = members.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (members[middle] < code) low = middle + 1;
      else high = middle;
    }
    return low < members.length && members[low] === code;
  }

  overlap(a: number, b: number): boolean {
    const aIsSmaller = this.#mostIn(a) <= this.#mostIn(b);
    const larger = aIsSmaller ? b : a;
    for (const code of this.members(aIsSmaller ? a : b)) if (this.includes(larger, code)) return true;
    return false;
  }

  #mostIn(set: number): number {
    return this.#tapes[set]?.mostIn(this.#sets[set]) ?? this.#sets[set].length;
  }
}

/** Up to this length, sorting by insertion is quicker than making a typed array to sort. */
const SHORT = 16;

function sortedSet(codes: readonly number[]): number[] {
  const sorted = codes.length > SHORT ? Array.from(new Int32Array(codes).sort()) : codes.slice();
  let size = 0;
  for (let i = 0; i < sorted.length; i++) {
    const code = sorted[i];
    let at = size;
    while (at > 0 && sorted[at - 1] > code) at--;
    if (at > 0 && sorted[at - 1] === code) continue;
    for (let j = size++; j > at; j--) sorted[j] = sorted[j - 1];
    sorted[at] = code;
  }
  if (size < sorted.length) sorted.length = size;
  return sorted;
}
