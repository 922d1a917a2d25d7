import { type Literal, numberOf } from "../body.js";

/** A bit for each pair, worked out when it is first asked for. */
export interface Trait {
  bits: Int32Array;
  filled: number;
}

export const NO_BITS: Int32Array = new Int32Array(0);

/** Pairs of a subject and a resource, on which atoms are tried many at a time. It may grow. */
export class PairTable {
  readonly subjects: number[] = [];
  readonly resources: number[] = [];
  readonly #traits = new Map<number, Trait>();

  get size(): number {
    return this.subjects.length;
  }

  get words(): number {
    return (this.size + 31) >>> 5;
  }

  /** The pair's position. */
  add(subject: number, resource: number): number {
    this.resources.push(resource);
    return this.subjects.push(subject) - 1;
  }

  /** The pairs that pass a test. */
  where(test: (subject: number, resource: number) => boolean): Int32Array {
    const bits = new Int32Array(this.words);
    for (let i = 0; i < this.size; i++)
      if (test(this.subjects[i], this.resources[i])) bits[i >>> 5] |= 1 << i;
    return bits;
  }

  /** The pairs that satisfy it. Read only. */
  bitsOf(literal: Literal): Int32Array {
    const trait = this.#traits.get(numberOf(literal)) ?? { bits: NO_BITS, filled: 0 };
    if (trait.filled === 0) this.#traits.set(numberOf(literal), trait);
    return this.fill(trait, literal);
  }

  /** Those of `among` that satisfy all the literals. */
  satisfying(literals: readonly Literal[], among: Int32Array): Int32Array {
    const result = among.slice();
    for (const literal of literals) {
      const bits = this.bitsOf(literal);
      for (let word = 0; word < result.length; word++) result[word] &= bits[word];
    }
    return result;
  }

  protected fill(trait: Trait, literal: Literal): Int32Array {
    const { subjects, resources, size } = this;
    if (trait.filled === size) return trait.bits;
    const bits = this.room(trait);
    const from = trait.filled;
    trait.filled = size;
    if (literal.part === "constraint") {
      const { atom } = literal;
      for (let i = from; i < size; i++) if (atom.holds(subjects[i], resources[i])) bits[i >>> 5] |= 1 << i;
      return bits;
    }
    const holders = literal.atom.objects();
    const objects = literal.part === "subject" ? subjects : resources;
    for (let i = from; i < size; i++) if (holders.has(objects[i])) bits[i >>> 5] |= 1 << i;
    return bits;
  }

  protected room(trait: Trait): Int32Array {
    if (trait.bits.length < this.words) {
      const bits = new Int32Array(trait.filled === 0 ? this.words : 2 * this.words);
      bits.set(trait.bits);
      trait.bits = bits;
    }
    return trait.bits;
  }
}
