import type { FieldEntry, Location, ObjectDraft, Value } from "@orebac/model";
import type { Column, Table } from "./table.js";

/** The values of a table's fields, in columns. */
export interface Rows {
  readonly table: Table;
  readonly columns: readonly {
    readonly name: string;
    readonly column: Column;
    readonly values: readonly (Value | null)[];
  }[];
  readonly unknownIn?: (row: number) => string[];
}

/** A row as an object. Its parts are made when asked for, since a large table could not hold them all at once. */
export class RowDraft implements ObjectDraft {
  readonly id: string;
  readonly #rows: Rows;
  readonly #row: number;

  constructor(rows: Rows, row: number, id: string) {
    this.id = id;
    this.#rows = rows;
    this.#row = row;
  }

  get className(): string {
    return this.#rows.table.className;
  }

  get fields(): FieldEntry[] {
    const row = this.#row;
    return this.#rows.columns.map(({ name, column, values }) => [
      name,
      values[row],
      { file: column.at.file, line: column.lines[row] },
    ]);
  }

  get unknown(): string[] | undefined {
    return this.#rows.unknownIn?.(this.#row);
  }

  get at(): Location {
    const { at, id } = this.#rows.table;
    return { file: at.file, line: id.lines[this.#row] };
  }
}
