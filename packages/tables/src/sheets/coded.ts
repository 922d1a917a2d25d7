import type { CodedColumn } from "./sheet.js";

/** A long column of texts that repeat. It keeps each text once, so that work is done once for each. */
export class Coded {
  /** In the order in which they first occur. A text's code is its position here. */
  readonly values: string[] = [];
  readonly #codesByText = new Map<string, number>();
  #indexed = 0;
  #codes: Int32Array = new Int32Array(16);
  #length = 0;
  #last = -1;

  static of(texts: Iterable<string>): Coded {
    const column = new Coded();
    for (const text of texts) column.push(text);
    return column;
  }

  static from(length: number, textOf: (row: number) => string): Coded {
    const column = new Coded();
    for (let row = 0; row < length; row++) column.push(textOf(row));
    return column;
  }

  static repeat(text: string, length: number): Coded {
    return Coded.adopt({ values: length > 0 ? [text] : [], codes: new Int32Array(length) });
  }

  /** Takes over the codes, without a copy. */
  static adopt({ values, codes }: CodedColumn): Coded {
    const column = new Coded();
    for (const text of values) column.values.push(text);
    if (codes.length > 0) column.#codes = codes;
    column.#length = codes.length;
    return column;
  }

  get length(): number {
    return this.#length;
  }

  /** The code of each row. */
  get codes(): Int32Array {
    return this.#codes.subarray(0, this.#length);
  }

  /** The values other than the empty text. */
  get filled(): string[] {
    return this.values.filter(Boolean);
  }

  push(text: string): void {
    // Sorted exports repeat a name many times in a row.
    if (this.#last < 0 || text !== this.values[this.#last])
      this.#last = this.#codeOf(text) ?? this.#enter(text);
    this.pushCode(this.#last);
  }

  /** The code that a text has from now on. It is copied, since a cell may keep alive the whole text that it was cut from. */
  codeFor(text: string): number {
    if (this.#last < 0 || text !== this.values[this.#last])
      this.#last = this.#codeOf(text) ?? this.#enter(structuredClone(text));
    return this.#last;
  }

  pushCode(code: number): void {
    if (this.#length === this.#codes.length) {
      const longer = new Int32Array(2 * this.#length);
      longer.set(this.#codes);
      this.#codes = longer;
    }
    this.#codes[this.#length++] = code;
  }

  codeAt(row: number): number {
    return this.#codes[row];
  }

  at(row: number): string {
    return this.values[this.#codes[row]];
  }

  has(text: string): boolean {
    return this.#codeOf(text) !== undefined;
  }

  /** The first row that has this text, or -1. */
  rowOf(text: string): number {
    return this.codes.indexOf(this.#codeOf(text) ?? -1);
  }

  /** The column with each text changed, which is done once for each. */
  map(change: (text: string) => string): Coded {
    const column = new Coded();
    const codes = this.values.map((text) => column.codeFor(change(text)));
    for (const code of this.codes) column.pushCode(codes[code]);
    return column;
  }

  /** The column of these rows. */
  pick(rows: readonly number[]): Coded {
    return Coded.from(rows.length, (i) => this.at(rows[i]));
  }

  /** Whether rows that agree here agree in `other` too. */
  determines(other: Coded): boolean {
    const seen = new Int32Array(this.values.length).fill(-1);
    const theirs = other.codes;
    return this.codes.every((code, row) => {
      if (seen[code] < 0) seen[code] = theirs[row];
      return seen[code] === theirs[row];
    });
  }

  /** The index is made when it is first needed. A million names of an ACL may never be looked up. */
  #codeOf(text: string): number | undefined {
    for (; this.#indexed < this.values.length; this.#indexed++)
      this.#codesByText.set(this.values[this.#indexed], this.#indexed);
    return this.#codesByText.get(text);
  }

  #enter(text: string): number {
    return this.values.push(text) - 1;
  }
}
