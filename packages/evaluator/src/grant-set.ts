/** A subset of an ACL's grants, by grant number, such as those that no rule covers yet. */
export class GrantSet {
  readonly #flags: Uint8Array;
  #size: number;

  /** All of an ACL of `size` grants. */
  constructor(size: number) {
    this.#flags = new Uint8Array(size).fill(1);
    this.#size = size;
  }

  get size(): number {
    return this.#size;
  }

  has(grant: number): boolean {
    return this.#flags[grant] === 1;
  }

  /** How many of these grants, or of the first `length` of them, are in the set. */
  count(grants: ArrayLike<number>, length: number = grants.length): number {
    let count = 0;
    for (let i = 0; i < length; i++) count += this.#flags[grants[i]];
    return count;
  }

  removeAll(grants: ArrayLike<number>): void {
    for (let i = 0; i < grants.length; i++) {
      this.#size -= this.#flags[grants[i]];
      this.#flags[grants[i]] = 0;
    }
  }
}
