import { type Diagnostic, InputError } from "@orebac/model";
import type { LogVisitor } from "@orebac/tables";
import { dialectOf, UNCLOSED, visitRows } from "../csv/rows.js";
import { MAX_RECORD_LENGTH } from "../records/record.js";
import { CsvRows } from "./csv-rows.js";

/** Reads CSV that comes in parts of whole lines. A quoted cell may go on in the next part. */
export class CsvParts {
  readonly #file: string;
  readonly #rows: CsvRows;
  #delimiter: string | undefined;
  /** The text of a row that is not complete yet, and its line. */
  #open = "";
  #line = 1;

  constructor(file: string, visitor: LogVisitor) {
    this.#file = file;
    this.#rows = new CsvRows(file, visitor);
  }

  take(part: string): void {
    let text = this.#open + part;
    if (this.#delimiter === undefined)
      ({ text, delimiter: this.#delimiter, line: this.#line } = dialectOf(text));
    const isOpen = !text.endsWith("\n");
    const start = { file: this.#file, line: this.#line };
    const end = visitRows(text, this.#delimiter, start, (cells, line) => this.#rows.row(cells, line, isOpen));
    const lines = end.isClosed ? [] : text.split("\n");
    this.#open = lines.slice(end.line - start.line).join("\n");
    this.#line = end.isClosed ? start.line + countNewlines(text) : end.line;
    if (this.#open.length > MAX_RECORD_LENGTH) throw this.#unclosed();
  }

  finish(): { cutLine?: number; warnings: Diagnostic[] } {
    if (this.#open.includes("\n")) throw this.#unclosed();
    return { cutLine: this.#open === "" ? undefined : this.#line, warnings: this.#rows.finish() };
  }

  #unclosed(): InputError {
    return new InputError(UNCLOSED, { file: this.#file, line: this.#line });
  }
}

function countNewlines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
