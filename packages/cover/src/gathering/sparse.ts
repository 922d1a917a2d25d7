import { bitCount } from "@orebac/evaluator";
import { NO_BITS } from "./pair-table.js";

/** The words of a bitset that are not zero. Most are, a level or two into a search. */
export class Sparse {
  /** Read only. */
  count: number;
  /** A digest of the members that were counted last. */
  hash: number = 0;
  readonly #entries: number[] = [];

  /** With `stride`, only every so many of the words are kept, as a sample. */
  constructor(bits: Int32Array, stride: number = 1) {
    for (let i = 0, seen = 0; i < bits.length; i++)
      if (bits[i] !== 0 && seen++ % stride === 0) this.#entries.push(i, bits[i]);
    this.count = this.countIn(bits);
  }

  /** The members that are in all of `others`. A typed array would take longer to allocate than to fill. */
  narrowed(others: readonly Int32Array[]): Sparse {
    const entries = this.#entries;
    const result = new Sparse(NO_BITS);
    for (let i = 0; i < entries.length; i += 2) {
      let word = entries[i + 1];
      for (let k = 0; k < others.length && word !== 0; k++) word &= others[k][entries[i]];
      if (word === 0) continue;
      result.#entries.push(entries[i], word);
      result.count += bitCount(word);
    }
    return result;
  }

  /** Whether any member is in all of `others`. */
  meets(others: readonly Int32Array[]): boolean {
    const entries = this.#entries;
    for (let i = 0; i < entries.length; i += 2) {
      let word = entries[i + 1];
      for (let k = 0; k < others.length && word !== 0; k++) word &= others[k][entries[i]];
      if (word !== 0) return true;
    }
    return false;
  }

  /** How many of `others`, from the first on, it takes to leave no member. All of them, if even those leave one. */
  stepsToEmpty(others: readonly Int32Array[]): number {
    const entries = this.#entries;
    let most = 0;
    for (let i = 0; i < entries.length; i += 2) {
      let steps = 0;
      for (let word = entries[i + 1]; steps < others.length && word !== 0; steps++)
        word &= others[steps][entries[i]];
      most = Math.max(most, steps);
    }
    return most;
  }

  /** Equal to the `hash` that counting just these members leaves. */
  digest(): number {
    const entries = this.#entries;
    let hash = 0;
    for (let i = 0; i < entries.length; i += 2) hash = mixed(hash, entries[i + 1], entries[i]);
    return hash & 0x3fffffff;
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
      hash = mixed(hash, word, entries[i]);
    }
    this.hash = hash & 0x3fffffff;
    return count;
  }
}

function mixed(hash: number, word: number, position: number): number {
  const next = (Math.imul(hash ^ word, 0x9e3779b1) + position) | 0;
  return next ^ (next >>> 15);
}
