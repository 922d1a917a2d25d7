/** Numbers the distinct sets of codes that paths yield, so that a column holds one integer per object. */
export class SetTable {
  readonly #sets: (readonly number[])[] = [];
  readonly #numbersByHash = new Map<number, number[]>();

  get size(): number {
    return this.#sets.length;
  }

  /** The number of the set of these codes, or -1 for the empty set. */
  add(codes: readonly number[]): number {
    if (codes.length === 0) return -1;
    const sorted = codes.length === 1 ? codes : Int32Array.from(codes).sort();
    const set: number[] = [];
    let hash = 0;
    for (let i = 0; i < sorted.length; i++) {
      if (i > 0 && sorted[i] === sorted[i - 1]) continue;
      set.push(sorted[i]);
      hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + sorted[i] + 1;
    }
    const bucket = this.#numbersByHash.get(hash & 0x3fffffff);
    const known = bucket?.find((number) => {
      const other = this.#sets[number];
      return other.length === set.length && other.every((code, i) => code === set[i]);
    });
    if (known !== undefined) return known;
    const number = this.#sets.push(set) - 1;
    if (!bucket?.push(number)) this.#numbersByHash.set(hash & 0x3fffffff, [number]);
    return number;
  }

  /** Sorted. */
  members(set: number): readonly number[] {
    return this.#sets[set];
  }

  includes(set: number, code: number): boolean {
    const members = this.#sets[set];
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
    const aIsSmaller = this.#sets[a].length <= this.#sets[b].length;
    const larger = aIsSmaller ? b : a;
    for (const code of this.#sets[aIsSmaller ? a : b]) if (this.includes(larger, code)) return true;
    return false;
  }
}
