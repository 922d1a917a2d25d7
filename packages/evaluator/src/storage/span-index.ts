import type { Spans } from "./spans.js";
import type { Tape } from "./tape.js";

/** Finds the sets on a tape that have a code, without trying them all: an interval tree over their spans. */
export class SpanIndex {
  readonly #tape: Tape;
  /** The spans by their starts. The middle one of any range is the root of a tree over that range. */
  readonly #spans: { readonly set: number; readonly start: number; readonly end: number }[] = [];
  /** The furthest end in the tree under each root. */
  readonly #ends: Int32Array;
  /** The nearest end, likewise. */
  readonly #nearestEnds: Int32Array;

  constructor(tape: Tape, sets: readonly number[], spansOf: (set: number) => Spans) {
    this.#tape = tape;
    for (const set of sets) {
      const spans = spansOf(set);
      for (let i = 0; i < spans.length; i += 2) this.#spans.push({ set, start: spans[i], end: spans[i + 1] });
    }
    this.#spans.sort((a, b) => a.start - b.start);
    this.#ends = new Int32Array(this.#spans.length);
    this.#nearestEnds = new Int32Array(this.#spans.length);
    this.#measure(0, this.#spans.length);
  }

  /** A set may be listed once for each of its spans. */
  setsWith(code: number): number[] {
    const sets: number[] = [];
    const visit = (low: number, high: number): void => {
      const root = (low + high) >>> 1;
      if (low === high || !this.#tape.hasBetween(this.#spans[low].start, this.#ends[root], code)) return;
      // Where all these spans share a stretch that has the code, as along a chain, none need be tried.
      if (this.#tape.hasBetween(this.#spans[high - 1].start, this.#nearestEnds[root], code)) {
        for (let i = low; i < high; i++) sets.push(this.#spans[i].set);
        return;
      }
      const { set, start, end } = this.#spans[root];
      visit(low, root);
      if (this.#tape.hasBetween(start, end, code)) sets.push(set);
      visit(root + 1, high);
    };
    visit(0, this.#spans.length);
    return sets;
  }

  #measure(low: number, high: number): void {
    if (low === high) return;
    const root = (low + high) >>> 1;
    let furthest = this.#spans[root].end;
    let nearest = furthest;
    for (let i = low; i < high; i++) {
      furthest = Math.max(furthest, this.#spans[i].end);
      nearest = Math.min(nearest, this.#spans[i].end);
    }
    this.#ends[root] = furthest;
    this.#nearestEnds[root] = nearest;
    this.#measure(low, root);
    this.#measure(root + 1, high);
  }
}
