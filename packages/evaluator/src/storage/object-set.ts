import type { ObjectRange } from "@orebac/model";

/** @internal */
export function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * A bitset of object numbers within one class's range. Words line up with the global numbering, so a class's
 * set and an ancestor's combine word by word.
 */
export class ObjectSet {
  readonly range: ObjectRange;
  /** The global position of `words[0]`. */
  readonly firstWord: number;
  readonly words: Int32Array;

  /** The empty set. */
  constructor(range: ObjectRange) {
    this.range = range;
    this.firstWord = range.start >>> 5;
    this.words = new Int32Array(((range.end + 31) >>> 5) - this.firstWord);
  }

  static full(range: ObjectRange): ObjectSet {
    const set = new ObjectSet(range);
    const { words } = set;
    if (range.start === range.end) return set;
    words.fill(-1);
    words[0] &= -1 << (range.start & 31);
    words[words.length - 1] &= -1 >>> (-range.end & 31);
    return set;
  }

  get size(): number {
    let size = 0;
    for (let i = 0; i < this.words.length; i++) size += bitCount(this.words[i]);
    return size;
  }

  /** `object` must lie in the set's range. */
  has(object: number): boolean {
    return (this.words[(object >>> 5) - this.firstWord] & (1 << (object & 31))) !== 0;
  }

  add(object: number): void {
    this.words[(object >>> 5) - this.firstWord] |= 1 << (object & 31);
  }

  copy(): ObjectSet {
    const copy = new ObjectSet(this.range);
    copy.words.set(this.words);
    return copy;
  }

  /** Intersects in place with a set whose range includes this one's. */
  retain(other: ObjectSet): this {
    const { words } = this;
    const shift = this.firstWord - other.firstWord;
    for (let i = 0; i < words.length; i++) words[i] &= other.words[i + shift];
    return this;
  }

  /** Unites in place with a set over the same range. */
  addAll(other: ObjectSet): this {
    for (let i = 0; i < this.words.length; i++) this.words[i] |= other.words[i];
    return this;
  }

  /** The least member from `object` on, or -1. */
  next(object: number): number {
    const { words, firstWord } = this;
    let i = (object >>> 5) - firstWord;
    if (i >= words.length) return -1;
    let word = words[i] & (-1 << (object & 31));
    while (word === 0) {
      if (++i === words.length) return -1;
      word = words[i];
    }
    return ((i + firstWord) << 5) + 31 - Math.clz32(word & -word);
  }

  first(): number {
    return this.next(this.range.start);
  }

  toArray(): number[] {
    const members: number[] = [];
    for (let object = this.first(); object >= 0; object = this.next(object + 1)) members.push(object);
    return members;
  }
}
