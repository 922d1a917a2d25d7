import type { Location } from "./input/diagnostic.js";

/** Where the input gave each object, in columns, since a `Location` for each would outweigh a short row. */
export class Places {
  readonly #files: (string | undefined)[];
  /** Lines and columns count from 1, so 0 is none. */
  readonly #lines: Int32Array;
  readonly #columns: Int32Array;

  constructor(drafts: readonly { readonly at?: Location }[]) {
    this.#lines = new Int32Array(drafts.length);
    this.#columns = new Int32Array(drafts.length);
    this.#files = drafts.map(({ at }, number) => {
      if (at?.line) this.#lines[number] = at.line;
      if (at?.column) this.#columns[number] = at.column;
      return at?.file;
    });
  }

  of(number: number): Location | undefined {
    const [file, line, column] = [this.#files[number], this.#lines[number], this.#columns[number]];
    return file === undefined
      ? undefined
      : { file, ...(line > 0 && { line }), ...(column > 0 && { column }) };
  }
}
