import type { CodedColumn } from "@orebac/tables";

const NEWLINE = 0x0a;
const QUOTE = 0x22;
/** Text that the general reader would change or refuse, or that its parsers might read in different ways. */
const UNUSUAL = /^[\s']|\s$|["\p{Cc}]/u;

/**
 * The rows from the line `from` on, by column, read without making a string for each cell. There are none unless each
 * line is one row of `width` cells, of which two or more are filled, and each cell is plain text, bare or in quotes.
 */
export function plainColumns(
  text: string,
  delimiter: string,
  from: number,
  width: number,
): CodedColumn[] | undefined {
  let end = text.length;
  while (text.charCodeAt(end - 1) === NEWLINE) end--;
  let at = 0;
  for (let line = 1; line < from && at < end; line++) at = text.indexOf("\n", at) + 1 || end;
  const rows = countLines(text, at, end);
  // Each cell takes at least its delimiter, so lines that are far too short claim no memory.
  if (rows * width > end - at + 1) return undefined;
  const columns = Array.from({ length: width }, () => new ColumnScanner(text, rows));
  const separator = delimiter.charCodeAt(0);
  for (let row = 0; row < rows && at >= 0; row++) at = scanRow(text, at, row, columns, separator);
  return at < 0 ? undefined : columns.map(({ values, codes }) => ({ values, codes }));
}

function countLines(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at = text.indexOf("\n", at) + 1 || end) count++;
  return count;
}

/** Where the next row starts, or -1 if this one is not plain. */
function scanRow(
  text: string,
  start: number,
  row: number,
  columns: readonly ColumnScanner[],
  separator: number,
): number {
  let at = start;
  let filled = 0;
  for (let i = 0; i < columns.length; i++) {
    const isQuoted = at < text.length && text.charCodeAt(at) === QUOTE;
    const first = isQuoted ? at + 1 : at;
    at = columns[i].scan(first, isQuoted ? QUOTE : separator, row);
    if (at < 0) return -1;
    if (at > first) filled++;
    if (isQuoted && text.charCodeAt(at++) !== QUOTE) return -1;
    const following = at < text.length ? text.charCodeAt(at) : NEWLINE;
    if (following !== (i + 1 < columns.length ? separator : NEWLINE)) return -1;
    at++;
  }
  return filled < 2 ? -1 : at;
}

/** A hash table is given up after this many probes for one cell: names were then chosen to collide. */
const MAX_PROBES = 256;

/** Codes the cells of one column, in a hash table over stretches of the text. */
class ColumnScanner {
  readonly values: string[] = [];
  readonly codes: Int32Array;
  readonly #text: string;
  /** Four numbers for each slot: the hash, the code plus one, and the start and length in `#spellings`. */
  #slots = new Int32Array(4 * 16);
  /** The values side by side, since their first places in the text lie too far apart for the processor's cache. */
  #spellings = new Uint16Array(64);
  #spelled = 0;

  constructor(text: string, rows: number) {
    this.#text = text;
    this.codes = new Int32Array(rows);
  }

  /** Codes the cell from `start` up to the character `stop` or the end of the line. It returns that end, or -1. */
  scan(start: number, stop: number, row: number): number {
    const text = this.#text;
    // The cell is copied behind the known values, where it stays if it is new.
    let spellings = this.#spellings;
    const own = this.#spelled;
    let length = 0;
    let hash = 0;
    for (let at = start; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit === stop || unit === NEWLINE) break;
      if (own + length === spellings.length) spellings = this.#growSpellings();
      spellings[own + length++] = unit;
      hash = Math.imul(hash ^ unit, 0x01000193);
    }
    const slots = this.#slots;
    let slot = firstSlot(hash, slots);
    for (let probes = 0; slots[slot + 1] !== 0; slot = (slot + 4) & (slots.length - 1)) {
      if (slots[slot] === hash && slots[slot + 3] === length) {
        const known = slots[slot + 2];
        let same = 0;
        while (same < length && spellings[known + same] === spellings[own + same]) same++;
        if (same === length) break;
      }
      if (++probes > MAX_PROBES) return -1;
    }
    const code = slots[slot + 1] === 0 ? this.#enter(slot, hash, start, length) : slots[slot + 1] - 1;
    this.codes[row] = code;
    return code < 0 ? -1 : start + length;
  }

  /** The code of a new value, or -1 if it is not plain. */
  #enter(slot: number, hash: number, start: number, length: number): number {
    const value = this.#text.slice(start, start + length);
    if (UNUSUAL.test(value)) return -1;
    const count = this.values.push(value);
    this.#slots.set([hash, count, this.#spelled, length], slot);
    this.#spelled += length;
    if (8 * count > this.#slots.length) this.#growSlots();
    return count - 1;
  }

  #growSpellings(): Uint16Array<ArrayBuffer> {
    const longer = new Uint16Array(2 * this.#spellings.length);
    longer.set(this.#spellings);
    this.#spellings = longer;
    return longer;
  }

  #growSlots(): void {
    const old = this.#slots;
    const slots = new Int32Array(2 * old.length);
    for (let from = 0; from < old.length; from += 4) {
      if (old[from + 1] === 0) continue;
      let slot = firstSlot(old[from], slots);
      while (slots[slot + 1] !== 0) slot = (slot + 4) & (slots.length - 1);
      for (let i = 0; i < 4; i++) slots[slot + i] = old[from + i];
    }
    this.#slots = slots;
  }
}

function firstSlot(hash: number, slots: Int32Array): number {
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x2c1b3c6d);
  return ((mixed ^ (mixed >>> 15)) << 2) & (slots.length - 1);
}
