import { InputError } from "@orebac/model";
import type { LogVisitor } from "@orebac/tables";

type Fields = Readonly<Record<string, unknown>>;

/** A dotted path, its column once it has held a value, and the paths that go on from it. */
interface Path {
  readonly heading: string;
  column?: number;
  readonly next: Map<string, Path>;
}

/** The fields of this many records make the header. */
const SAMPLE_RECORDS = 5000;
/** Keys may be data, as in a map by id, so there is a limit to the paths that are remembered, and to their length. */
const MAX_PATHS = 2000;
const MAX_DEPTH = 16;
const LATE = -1;
/** A whole number that a double may round, unless it is inside a text. */
const LONG_NUMBER = /"(?:[^"\\]|\\.)*"|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;

/** Reads an object on each line as a row, with a column for each dotted path. */
export class JsonLines {
  readonly #file: string;
  readonly #visitor: LogVisitor;
  readonly #root: Path = { heading: "", next: new Map() };
  readonly #headings: string[] = [];
  /** The first rows, until the header is known. */
  #held: { cells: string[]; line: number }[] | undefined = [];
  #paths = 0;
  #line = 0;
  #cutLine: number | undefined;
  #isRounded = false;

  constructor(file: string, visitor: LogVisitor) {
    this.#file = file;
    this.#visitor = visitor;
  }

  take(part: string): void {
    const isOpen = !part.endsWith("\n");
    for (const text of (isOpen ? part : part.slice(0, -1)).split("\n")) {
      this.#line++;
      const record = text.trim() === "" ? undefined : this.#parse(text, isOpen);
      if (!record) continue;
      let cells = this.#cellsOf(record);
      // A rounded id could name another object.
      if (this.#isRounded)
        cells = this.#cellsOf(
          JSON.parse(text.replace(LONG_NUMBER, (token) => (token[0] === '"' ? token : `"${token}"`))),
        );
      if (!this.#held) this.#visitor.row(cells, this.#line, false);
      else if (this.#held.push({ cells, line: this.#line }) === SAMPLE_RECORDS) this.#release();
    }
  }

  /** @returns the number of the last line, if it is cut short. */
  finish(): number | undefined {
    this.#release();
    return this.#cutLine;
  }

  #parse(text: string, isOpen: boolean): Fields | undefined {
    let record: unknown;
    try {
      record = JSON.parse(text);
    } catch {
      if (isOpen && this.#line > 1) {
        this.#cutLine = this.#line;
        return undefined;
      }
    }
    if (isRecord(record)) return record;
    throw new InputError("expected one whole JSON object on each line", {
      file: this.#file,
      line: this.#line,
    });
  }

  #release(): void {
    const held = this.#held ?? [];
    this.#held = undefined;
    if (held.length === 0) return;
    this.#visitor.expectHeader();
    this.#visitor.row(this.#headings, held[0].line, false);
    for (const { cells, line } of held)
      this.#visitor.row(
        Array.from(this.#headings, (_, column) => cells[column] ?? ""),
        line,
        false,
      );
  }

  #cellsOf(record: Fields): string[] {
    const cells = this.#headings.map(() => "");
    this.#isRounded = false;
    this.#fill(cells, record, this.#root, 1);
    return cells;
  }

  #fill(cells: string[], record: Fields, from: Path, depth: number): void {
    for (const key in record) {
      const value = record[key];
      const path = from.next.get(key) ?? this.#extend(from, key);
      if (isRecord(value)) {
        if (depth < MAX_DEPTH) this.#fill(cells, value, path, depth + 1);
        continue;
      }
      path.column ??= this.#columnFor(path.heading);
      if (path.column === LATE || value === null) continue;
      if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) this.#isRounded = true;
      cells[path.column] = typeof value === "object" ? JSON.stringify(value) : String(value);
    }
  }

  #extend(from: Path, key: string): Path {
    const path: Path = { heading: from === this.#root ? key : `${from.heading}.${key}`, next: new Map() };
    if (this.#paths++ < MAX_PATHS) from.next.set(key, path);
    return path;
  }

  #columnFor(heading: string): number {
    // `{"actor.id": 1}` and `{"actor": {"id": 1}}` say the same.
    const known = this.#headings.indexOf(heading);
    if (known >= 0) return known;
    if (this.#held && this.#headings.length < MAX_PATHS) return this.#headings.push(heading) - 1;
    this.#release();
    this.#visitor.lateField(heading, this.#line);
    return LATE;
  }
}

function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
