/** Bounds the memory of the atoms' caches: when it is spent, they are all dropped and refill on demand. */
export class CacheBudget {
  readonly #limit: number;
  #spent = 0;
  #releases: (() => void)[] = [];

  constructor(bytes: number) {
    this.#limit = bytes;
  }

  /** Call before storing the entry that `release` drops. */
  spend(bytes: number, release: () => void): void {
    if (this.#spent + bytes > this.#limit) {
      for (const drop of this.#releases) drop();
      this.#releases = [];
      this.#spent = 0;
    }
    this.#spent += bytes + ENTRY_OVERHEAD;
    this.#releases.push(release);
  }
}

const ENTRY_OVERHEAD = 250;
