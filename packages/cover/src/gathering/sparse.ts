import { bitCount } from "@orebac/evaluator";

/** The words of a bitset that are not zero. Most are, a level or two into a search. */
export class Sparse {
  readonly count: number;
  /** A digest of the members that were counted last. */
  hash: number = 0;
  readonly #entries: number[] = [];

  /** With `stride`, only every so many of the words are kept, as a sample. */
  constructor(bits: Int32Array, stride: number = 1) {
    for (let i = 0, seen = 0; i < bits.length; i++)
      if (bits[i] !== 0 && seen++ % stride === 0) this.#entries.push(i, bits[i]);
    this.count = this.countIn(bits);
  }

  isWithin(bits: Int32Array): boolean {
    const entries = this.#entries;
    for (let i = 0; i < entries.length; i += 2) if ((entries[i + 1] & ~bits[entries[i]]) !== 0) return false;
    return true;
  }

  /** A quicker count, which leaves no digest, and stops once it is past `most`. */
  countUpTo(bits: Int32Array, most: number): number {
    const entries = this.#entries;
    let count = 0;
    for (let i = 0; i < entries.length && count <= most; i += 2)
      count += bitCount(entries[i + 1] & bits[entries[i]]);
    return count;
  }

  countIn(bits: Int32Array): number {
    const entries = this.#entries;
    let count = 0;
    let hash = 0;
    for (let i = 0; i < entries.length; i += 2) {
      const word = entries[i + 1] & bits[entries[i]];
      if (word === 0) continue;
      count += bitCount(word);
      hash = Math.imul(hash ^ word, 0x9e3779b1) + entries[i];
      hash ^= hash >>> 15;
    }
    this.hash = hash & 0x3fffffff;
    return count;
  }
}
