import { Coded } from "../../sheets/coded.js";

/** Rows of a few columns, each kept once, so that memory follows the distinct requests and not the lines. */
export class DistinctRows {
  readonly columns: readonly Coded[];
  /** For each distinct row: where it first occurs, how often it does, and the latest of its times, or NaN if one is lacking. */
  readonly lines: number[] = [];
  readonly counts: number[] = [];
  readonly times: number[] = [];
  readonly #codes: Int32Array;
  /** A hash table of row numbers from 1. A `Map` would need a text for each key, and holds only 16 million. */
  #slots = new Int32Array(1024);

  constructor(width: number) {
    this.columns = Array.from({ length: width }, () => new Coded());
    this.#codes = new Int32Array(width);
  }

  add(cells: readonly string[], line: number, time: number): void {
    const { columns } = this;
    const codes = this.#codes;
    for (let i = 0; i < codes.length; i++) codes[i] = columns[i].codeFor(cells[i]);
    const slot = this.#slotOfCodes();
    const row = this.#slots[slot] - 1;
    if (row >= 0) {
      this.counts[row]++;
      this.times[row] = Math.max(this.times[row], time);
      return;
    }
    for (let i = 0; i < codes.length; i++) columns[i].pushCode(codes[i]);
    this.counts.push(1);
    this.times.push(time);
    this.#slots[slot] = this.lines.push(line);
    if (2 * this.lines.length > this.#slots.length) this.#grow();
  }

  /** The slot that holds the row with the current codes, or the free one where it belongs. */
  #slotOfCodes(): number {
    const [codes, slots] = [this.#codes, this.#slots];
    let hash = 0;
    for (let i = 0; i < codes.length; i++) {
      hash = Math.imul(hash ^ codes[i], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    let slot = hash & (slots.length - 1);
    while (slots[slot] > 0 && !this.#hasCodes(slots[slot] - 1)) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }

  #hasCodes(row: number): boolean {
    for (let i = 0; i < this.#codes.length; i++)
      if (this.columns[i].codeAt(row) !== this.#codes[i]) return false;
    return true;
  }

  #grow(): void {
    this.#slots = new Int32Array(2 * this.#slots.length);
    for (let row = 0; row < this.lines.length; row++) {
      for (let i = 0; i < this.#codes.length; i++) this.#codes[i] = this.columns[i].codeAt(row);
      this.#slots[this.#slotOfCodes()] = row + 1;
    }
  }
}
