import type { Hop } from "./graph.js";

/** Some objects, each with a mask of `width` words that is not empty. Most often a bit stands for a subject who gets there. */
export interface Frontier {
  readonly rows: Int32Array;
  readonly masks: Int32Array;
  readonly width: number;
}

/** Carries masks along hops, so that one walk serves all their bits. */
export class Walker {
  /** The words that it has carried, and that its users have added. It measures time without a clock. */
  work = 0;
  /** For each object, its place in the frontier that is being built, plus 1. */
  readonly #slots: Int32Array;
  #rows = new Int32Array(1024);
  #masks = new Int32Array(1024);
  #count = 0;

  constructor(objectCount: number) {
    this.#slots = new Int32Array(objectCount);
  }

  follow(from: Frontier, hop: Hop): Frontier {
    const { rows, masks, width } = from;
    const { range, offsets, targets } = hop.adjacency();
    const staysToo = hop.modifier?.reachesAllFrom === 0;
    const { start, end } = range;
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      if (staysToo) this.#merge(row, masks, i * width, width);
      if (row < start || row >= end) continue;
      const last = offsets[row - start + 1];
      for (let link = offsets[row - start]; link < last; link++)
        this.#merge(targets[link], masks, i * width, width);
    }
    if (hop.modifier) this.#spread(hop, width);
    return this.#finish(width);
  }

  /** The work of following a hop once. */
  costOf({ rows, width }: Frontier, hop: Hop): number {
    const { range, offsets } = hop.adjacency();
    let links = 0;
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i] - range.start;
      if (row >= 0 && rows[i] < range.end) links += offsets[row + 1] - offsets[row];
    }
    this.work += rows.length;
    return links * (width + 2);
  }

  /** The masks of `frontier` for the rows of `within`, less the bits that those lack. A mask may be a multiple as wide. */
  within(frontier: Frontier, { rows, masks, width: narrow }: Frontier): Frontier {
    const { width } = frontier;
    const slots = this.#slots;
    for (let i = 0; i < rows.length; i++) slots[rows[i]] = i + 1;
    const kept = new Int32Array(frontier.rows.length);
    const common = new Int32Array(frontier.masks.length);
    let count = 0;
    for (let i = 0; i < frontier.rows.length; i++) {
      const slot = slots[frontier.rows[i]] - 1;
      if (slot < 0) continue;
      let any = 0;
      for (let word = 0; word < width; word++) {
        const bits = frontier.masks[i * width + word] & masks[slot * narrow + (word % narrow)];
        common[count * width + word] = bits;
        any |= bits;
      }
      if (any !== 0) kept[count++] = frontier.rows[i];
    }
    for (let i = 0; i < rows.length; i++) slots[rows[i]] = 0;
    this.work += frontier.masks.length + rows.length;
    return { rows: kept.subarray(0, count), masks: common.subarray(0, count * width), width };
  }

  /** Takes the hop again from each row whose mask has grown, until none has. */
  #spread(hop: Hop, width: number): void {
    const { range, offsets, targets } = hop.adjacency();
    const pending = Array.from(this.#rows.subarray(0, this.#count));
    for (let row = pending.pop(); row !== undefined; row = pending.pop()) {
      if (row < range.start || row >= range.end) continue;
      const last = offsets[row - range.start + 1];
      for (let link = offsets[row - range.start]; link < last; link++)
        if (this.#merge(targets[link], this.#masks, (this.#slots[row] - 1) * width, width))
          pending.push(targets[link]);
    }
  }

  /** @returns whether the row's mask grew. */
  #merge(row: number, source: Int32Array, at: number, width: number): boolean {
    let slot = this.#slots[row] - 1;
    if (slot < 0) {
      slot = this.#count++;
      if (slot === this.#rows.length) this.#rows = doubled(this.#rows);
      while (this.#count * width > this.#masks.length) this.#masks = doubled(this.#masks);
      this.#rows[slot] = row;
      this.#slots[row] = slot + 1;
    }
    const masks = this.#masks;
    let added = 0;
    for (let word = 0, to = slot * width; word < width; word++, to++) {
      added |= source[at + word] & ~masks[to];
      masks[to] |= source[at + word];
    }
    this.work += width + 2;
    return added !== 0;
  }

  #finish(width: number): Frontier {
    const count = this.#count;
    const frontier = { rows: this.#rows.slice(0, count), masks: this.#masks.slice(0, count * width), width };
    for (let i = 0; i < count; i++) this.#slots[this.#rows[i]] = 0;
    this.#masks.fill(0, 0, count * width);
    this.#count = 0;
    return frontier;
  }
}

function doubled(array: Int32Array): Int32Array<ArrayBuffer> {
  const longer = new Int32Array(2 * array.length);
  longer.set(array);
  return longer;
}

/** Each object with a bit of its own. */
export function startFrom(rows: Int32Array): Frontier {
  const width = Math.ceil(rows.length / 32);
  const masks = new Int32Array(rows.length * width);
  for (let bit = 0; bit < rows.length; bit++) masks[bit * width + (bit >>> 5)] = 1 << bit;
  return { rows, masks, width };
}

export function keep({ rows, masks, width }: Frontier, passes: (row: number) => boolean): Frontier {
  const [keptRows, keptMasks] = [new Int32Array(rows.length), new Int32Array(masks.length)];
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    if (!passes(rows[i])) continue;
    for (let word = 0; word < width; word++) keptMasks[count * width + word] = masks[i * width + word];
    keptRows[count++] = rows[i];
  }
  return { rows: keptRows.subarray(0, count), masks: keptMasks.subarray(0, count * width), width };
}

/** Equal for frontiers with the same rows and masks in any order, and almost never for others. */
export function fingerprint({ rows, masks, width }: Frontier): number {
  let [low, high] = [0, 0];
  for (let i = 0; i < rows.length; i++) {
    let hash = Math.imul(rows[i] + 1, 0x9e3779b1);
    for (let word = 0; word < width; word++) {
      hash = Math.imul(hash ^ masks[i * width + word], 0x85ebca6b);
      hash ^= hash >>> 15;
    }
    low = (low + hash) | 0;
    high = (high + (Math.imul(hash, 0xc2b2ae35) >>> 11)) & 0x1fffff;
  }
  return high * 2 ** 32 + (low >>> 0);
}
