import { counted, type Diagnostic, InputError } from "@orebac/model";
import type { LogVisitor } from "@orebac/tables";
import { jsonColumns, jsonIn } from "../records/json-cells.js";
import { RecordRows, SAMPLE_RECORDS } from "./record-rows.js";

type Row = [cells: string[], line: number, isOpen: boolean];

/** Hands a log's CSV rows over, with a further column for each path into the JSON that cells hold. */
export class CsvRows {
  readonly #file: string;
  readonly #visitor: LogVisitor;
  /** The first rows, until they have shown which columns hold JSON. */
  #held: Row[] | undefined = [];
  #header: readonly string[] = [];
  #opened: readonly number[] = [];
  #records: RecordRows | undefined;
  readonly #damaged = { count: 0, line: 0 };

  constructor(file: string, visitor: LogVisitor) {
    this.#file = file;
    this.#visitor = visitor;
  }

  row(cells: string[], line: number, isOpen: boolean): void {
    if (this.#records) this.#open(this.#records, cells, line, isOpen);
    else if (!this.#held) this.#visitor.row(cells, line, isOpen);
    else if (this.#held.push([cells, line, isOpen]) === SAMPLE_RECORDS) this.#release();
  }

  finish(): Diagnostic[] {
    this.#release();
    this.#records?.finish();
    const { count, line } = this.#damaged;
    const message = `paths lead nowhere in ${counted(count, "cell")} whose JSON is damaged, such as here`;
    return count > 0 ? [{ message, at: { file: this.#file, line } }] : [];
  }

  #release(): void {
    const held = this.#held;
    if (!held) return;
    this.#held = undefined;
    const top = held.findIndex(([cells]) => cells.filter(Boolean).length > 1);
    const body = held.slice(top + 1);
    this.#header = held[top]?.[0] ?? [];
    const sample = body.map(([cells]) => cells);
    this.#opened = jsonColumns(this.#header, sample);
    if (this.#opened.length > 0) this.#records = new RecordRows(this.#file, this.#visitor, this.#header);
    for (const row of this.#records ? body : held) this.row(...row);
  }

  #open(records: RecordRows, cells: string[], line: number, isOpen: boolean): void {
    const header = this.#header;
    // Where logs were joined, the header recurs.
    if (header.every((heading, column) => cells[column] === heading)) return;
    const width = cells.findLastIndex(Boolean) + 1;
    if (width === 0) return;
    if (width > header.length)
      throw new InputError(
        `expected ${header.length} cells, not ${width}: put quotes around text with a delimiter`,
        {
          file: this.#file,
          line,
        },
      );
    if (isOpen && cells.length < header.length) {
      records.finish();
      this.#visitor.row(cells, line, isOpen);
      return;
    }
    const fields = this.#opened.map((column) => [header[column], jsonIn(cells[column] ?? "")]);
    if (fields.some(([, value]) => value === undefined) && this.#damaged.count++ === 0)
      this.#damaged.line = line;
    records.add(Object.fromEntries(fields), line, cells.slice(0, header.length), isOpen);
  }
}
