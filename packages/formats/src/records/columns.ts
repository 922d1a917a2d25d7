import { InputError, quote } from "@orebac/model";
import { type Fields, isListOfRecords, isRecord, MAX_COLUMNS, requireDepth } from "./record.js";

/** A dotted path, its column once it has held a value, and the paths that go on from it. */
interface Path {
  readonly heading: string;
  column?: number;
  readonly next: Map<string, Path>;
}

export interface ColumnOptions {
  /** Gives each item of a list of records its own columns, by number. Otherwise the list is one cell of JSON. */
  readonly numbersItems?: boolean;
  /** Is told of a field when it first occurs. Past the limit, it gets no column. */
  newField(heading: string, line: number, column?: number): void;
}

const NONE = -1;
const MAX_PATHS = 10 * MAX_COLUMNS;

/** Makes rows of records, with a column for each dotted path. */
export class Columns {
  readonly headings: string[];
  /** Of the current record. */
  readonly #at: { readonly file: string; line: number };
  readonly #options: ColumnOptions;
  readonly #numbers: Map<string, number>;
  readonly #root: Path = { heading: "", next: new Map() };
  #paths = 0;

  /** `leading` are headings that are there from the start. */
  constructor(file: string, options: ColumnOptions, leading: readonly string[] = []) {
    this.#at = { file, line: 0 };
    this.#options = options;
    this.headings = [...leading];
    this.#numbers = new Map(leading.map((heading, column) => [heading, column]));
  }

  /** A row has a cell for each heading that is known so far. @throws InputError if a path has two values. */
  cellsOf(record: Fields, line: number, leading: readonly string[] = []): string[] {
    const cells: string[] = new Array(this.headings.length).fill("");
    for (let i = 0; i < leading.length; i++) cells[i] = leading[i];
    this.#at.line = line;
    this.#fill(cells, record, this.#root, 1);
    return cells;
  }

  #fill(cells: string[], record: Fields, from: Path, depth: number): void {
    requireDepth(depth, this.#at);
    for (const key in record) {
      const value = record[key];
      const path = from.next.get(key) ?? this.#extend(from, key);
      if (typeof value === "string") this.#put(cells, path, value);
      else if (isRecord(value)) this.#fill(cells, value, path, depth + 1);
      else if (!Array.isArray(value)) this.#put(cells, path, String(value ?? ""));
      else if (this.#options.numbersItems && isListOfRecords(value))
        this.#fill(cells, { ...value } as Fields, path, depth + 1);
      else this.#put(cells, path, this.#listCell(value, depth));
    }
  }

  /** Numbers become texts, as in the lists that a cell of CSV holds. */
  #listCell(list: readonly unknown[], depth: number): string {
    const requireShallow = (value: unknown, level: number): void => {
      if (typeof value !== "object" || value === null) return;
      requireDepth(level, this.#at);
      for (const each of Object.values(value)) requireShallow(each, level + 1);
    };
    requireShallow(list, depth + 1);
    const members = list
      .filter((member) => member !== null && member !== "")
      .map((member) => (typeof member === "object" ? member : String(member)));
    return JSON.stringify(members);
  }

  #put(cells: string[], path: Path, cell: string): void {
    path.column ??= this.#columnFor(path.heading);
    if (path.column === NONE || cell === "") return;
    // `{"actor.id": 1}` and `{"actor": {"id": 1}}` say the same.
    if (cells[path.column] && cells[path.column] !== cell)
      throw new InputError(`the record has two values for ${quote(path.heading)}`, this.#at);
    while (cells.length < path.column) cells.push("");
    cells[path.column] = cell;
  }

  #extend(from: Path, key: string): Path {
    const path: Path = { heading: from === this.#root ? key : `${from.heading}.${key}`, next: new Map() };
    if (this.#paths++ < MAX_PATHS) from.next.set(key, path);
    return path;
  }

  #columnFor(heading: string): number {
    const known = this.#numbers.get(heading);
    if (known !== undefined) return known;
    const column = this.headings.length < MAX_COLUMNS ? this.headings.push(heading) - 1 : undefined;
    if (column !== undefined) this.#numbers.set(heading, column);
    this.#options.newField(heading, this.#at.line, column);
    return column ?? NONE;
  }
}
