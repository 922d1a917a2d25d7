import type { FieldEntry, Location, ObjectDraft } from "@orebac/model";
import { placeOf } from "../sheets/grid.js";
import type { FieldValues } from "./fields.js";
import type { Population } from "./population.js";

export interface FieldColumn extends FieldValues {
  readonly name: string;
  readonly isSet: boolean;
}

/** The instances of one class, with the values of its fields in columns. */
export interface Rows {
  readonly className: string;
  readonly population: Population;
  readonly columns: readonly FieldColumn[];
}

/** A row as an object. Its parts are made when asked for, since a large table could not hold them all at once. */
export class RowDraft implements ObjectDraft {
  readonly id: string;
  readonly #rows: Rows;
  readonly #row: number;

  constructor(rows: Rows, row: number) {
    this.id = rows.population.idOf(row);
    this.#rows = rows;
    this.#row = row;
  }

  get className(): string {
    return this.#rows.className;
  }

  get fields(): FieldEntry[] {
    const row = this.#row;
    return this.#rows.columns.map(({ name, isSet, values, place, unknownRows }) => {
      const single = unknownRows.has(row) ? null : (values[row][0] ?? null);
      return [name, isSet ? values[row] : single, placeOf(place, row)];
    });
  }

  get unknown(): string[] | undefined {
    const names = this.#rows.columns.filter(({ unknownRows }) => unknownRows.has(this.#row));
    return names.length > 0 ? names.map(({ name }) => name) : undefined;
  }

  get at(): Location {
    return this.#rows.population.placeOf(this.#row);
  }
}
