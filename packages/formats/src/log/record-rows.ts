import { InputError, withCommas } from "@orebac/model";
import type { LogVisitor } from "@orebac/tables";
import { Columns } from "../records/columns.js";
import { type Fields, MAX_COLUMNS } from "../records/record.js";

/** The fields of this many records make the header. */
export const SAMPLE_RECORDS: number = 5000;

/** Hands a log's records over as rows under a header. */
export class RecordRows {
  readonly #visitor: LogVisitor;
  readonly #columns: Columns;
  /** The first rows, until the header is known. */
  #held: { cells: string[]; line: number; isOpen: boolean }[] | undefined = [];

  /** `leading` head the cells that come beside each record. */
  constructor(file: string, visitor: LogVisitor, leading: readonly string[] = []) {
    this.#visitor = visitor;
    const newField = (heading: string, line: number, column?: number): void => {
      if (column === undefined) this.finish();
      if (column === undefined && this.#held)
        throw new InputError(`the record has more than the limit of ${withCommas(MAX_COLUMNS)} fields`, {
          file,
          line,
        });
      if (!this.#held) visitor.lateField(heading, line, column);
    };
    this.#columns = new Columns(file, { numbersItems: true, newField }, leading);
  }

  add(record: Fields, line: number, leading?: readonly string[], isOpen = false): void {
    const cells = this.#columns.cellsOf(record, line, leading);
    if (!this.#held) this.#visitor.row(cells, line, isOpen);
    else if (this.#held.push({ cells, line, isOpen }) === SAMPLE_RECORDS) this.finish();
  }

  /** Hands over the rows that were held back. */
  finish(): void {
    const held = this.#held;
    if (!held?.length) return;
    this.#held = undefined;
    const { headings } = this.#columns;
    this.#visitor.expectHeader();
    this.#visitor.row([...headings], held[0].line, false);
    for (const { cells, line, isOpen } of held)
      this.#visitor.row(
        headings.map((_, column) => cells[column] ?? ""),
        line,
        isOpen,
      );
  }
}
