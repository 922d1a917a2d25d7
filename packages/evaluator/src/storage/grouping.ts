/** An index from small whole numbers to lists of them, packed into two arrays. */
export class Grouping {
  /** The items of key `k` are those from `starts[k]` up to `starts[k + 1]`. */
  readonly starts: Int32Array;
  readonly items: Int32Array;

  /** Calls `entries` twice, to count and then to fill. */
  constructor(keyCount: number, entries: (add: (key: number, item: number) => void) => void) {
    const starts = new Int32Array(keyCount + 2);
    entries((key) => {
      starts[key + 2]++;
    });
    for (let key = 2; key < starts.length; key++) starts[key] += starts[key - 1];
    const items = new Int32Array(starts[keyCount + 1]);
    entries((key, item) => {
      items[starts[key + 1]++] = item;
    });
    this.starts = starts;
    this.items = items;
  }

  count(key: number): number {
    return key + 2 < this.starts.length ? this.starts[key + 1] - this.starts[key] : 0;
  }

  get(key: number): Int32Array {
    return this.count(key) === 0 ? NONE : this.items.subarray(this.starts[key], this.starts[key + 1]);
  }
}

const NONE = new Int32Array(0);
