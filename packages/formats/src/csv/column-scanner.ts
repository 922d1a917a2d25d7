export const NEWLINE = 0x0a;
/** Text that the general reader would change or refuse, that its parsers might read in different ways, or that UTF-8 lost. */
const UNUSUAL = /^[\s']|\s$|["\p{Cc}\uFFFD]/u;
/** The table is given up after this many probes for one cell: names were then chosen to collide. */
const MAX_PROBES = 256;
const EACH_BYTE = 0x01010101;
const HIGH_BITS = 0x80808080 | 0;

/** Codes the cells of one column, in a hash table over their bytes. */
export class ColumnScanner {
  readonly values: string[] = [];
  readonly codes: Int32Array;
  /** Four numbers for each slot: the hash, the code plus one, the start in `#words` and the length in bytes. */
  #slots = new Int32Array(4 * 16);
  /** The bytes of the values, four to a word. */
  #words = new Int32Array(16);
  #used = 0;

  constructor(rows: number) {
    this.codes = new Int32Array(rows);
  }

  /** Codes the cell from `start` up to the byte `stop` or the end of the line. It returns that end, or -1 if the cell is not plain. */
  scan(bytes: DataView, start: number, stop: number, row: number): number {
    // The cell is copied behind the known values, where it stays if it is new.
    let words = this.#words;
    const own = this.#used;
    const stops = Math.imul(stop, EACH_BYTE);
    let count = 0;
    let length = 0;
    let hash = 0;
    for (let taken = 4; taken === 4; length += taken) {
      let word = bytes.getInt32(start + length, true);
      const ends = zeroBytes(word ^ stops) | zeroBytes(word ^ (NEWLINE * EACH_BYTE));
      if (ends !== 0) {
        taken = (31 - Math.clz32(ends & -ends)) >> 3;
        word &= (1 << (8 * taken)) - 1;
      }
      if (own + count === words.length) words = this.#growWords();
      words[own + count++] = word;
      hash = Math.imul(hash ^ word, 0x2c1b3c6d);
      hash ^= hash >>> 15;
    }
    const slots = this.#slots;
    let slot = firstSlot(hash, slots);
    for (let probes = 0; slots[slot + 1] !== 0; slot = (slot + 4) & (slots.length - 1)) {
      if (slots[slot] === hash && slots[slot + 3] === length) {
        const known = slots[slot + 2];
        let same = 0;
        while (same < count && words[known + same] === words[own + same]) same++;
        if (same === count) {
          this.codes[row] = slots[slot + 1] - 1;
          return start + length;
        }
      }
      if (++probes > MAX_PROBES) return -1;
    }
    const value = Buffer.from(bytes.buffer, bytes.byteOffset + start, length).toString();
    if (UNUSUAL.test(value)) return -1;
    this.codes[row] = this.values.push(value) - 1;
    slots[slot] = hash;
    slots[slot + 1] = this.values.length;
    slots[slot + 2] = own;
    slots[slot + 3] = length;
    this.#used += count;
    if (8 * this.values.length > slots.length) this.#growSlots();
    return start + length;
  }

  #growWords(): Int32Array<ArrayBuffer> {
    const longer = new Int32Array(2 * this.#words.length);
    longer.set(this.#words);
    this.#words = longer;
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

/** Its lowest bit lies in the word's first zero byte. It is zero if there is none. */
function zeroBytes(word: number): number {
  return (word - EACH_BYTE) & ~word & HIGH_BITS;
}

function firstSlot(hash: number, slots: Int32Array): number {
  return (Math.imul(hash, 0x297a2d39) >>> Math.clz32(slots.length - 1)) & ~3;
}
