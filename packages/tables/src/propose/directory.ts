import type { Matches } from "@orebac/model";
import { folded } from "../apply/referents.js";
import { nameKey, stemOf } from "../names.js";
import { isNoValue } from "../sheets/grid.js";
import { isJsonObject, splitList } from "../sheets/list-cell.js";
import { LARGE_ROWS } from "../sheets/sheet.js";
import { type Column, isUnique, type Table } from "./table.js";

/** A row of a table. */
export interface Entry {
  readonly table: Table;
  readonly id: string;
}

/** Headings of columns that other tables may name a row by. */
const KEY_HEADING = /^(name|username|login|email|mail|emailaddress|code|key|slug)$/;

/** Whether other tables may name a row by this column. */
export function isKeyColumn(column: Column): boolean {
  return KEY_HEADING.test(stemOf(column.heading).join("")) && isUnique(column);
}

export interface CellHabits {
  /** Whether a JSON object is one value, whatever separators it has. */
  readonly keepsRecordsWhole: boolean;
  /** Whether a text in a column of references stands for no value, unless it is an id. */
  isPlaceholder(text: string): boolean;
}

/** Finds the rows that a text may name. */
export class Directory {
  readonly tables: readonly Table[];
  /** Whether a reference to no row is passed over. */
  readonly skipsUnknown: boolean;
  readonly #habits: CellHabits;
  readonly #byId = new Map<string, Entry[]>();
  /** Their own sets of ids serve in the place of `#byId`. */
  readonly #large: readonly Table[];
  readonly #byKey = new Map<string, (Entry & { readonly column: Column })[]>();
  readonly #byName = new Map<string, Table>();

  constructor(tables: readonly Table[], habits: CellHabits, skipUnknown: boolean = false) {
    this.skipsUnknown = skipUnknown;
    this.#habits = habits;
    this.tables = tables;
    this.#large = tables.filter(({ ids }) => ids.size > LARGE_ROWS);
    for (const table of tables) {
      this.#byName.set(nameKey(table.name), table);
      for (const id of this.#large.includes(table) ? [] : table.ids.keys())
        if (!this.#byId.get(id)?.push({ table, id })) this.#byId.set(id, [{ table, id }]);
      for (const column of table.columns.filter(isKeyColumn)) {
        for (const [row, key] of column.cells.entries()) {
          const entry = { table, id: table.id.cells[row], column };
          if (!this.#byKey.get(folded(key))?.push(entry)) this.#byKey.set(folded(key), [entry]);
        }
      }
    }
  }

  named(name: string): Table | undefined {
    return this.tables.find(({ className }) => className === name) ?? this.#byName.get(nameKey(name));
  }

  /** By `id` or `Table:id`. */
  byId(text: string): readonly Entry[] {
    let found = this.#byId.get(text);
    for (const table of this.#large) if (table.ids.has(text)) found = [...(found ?? []), { table, id: text }];
    const colon = found ? -1 : text.indexOf(":");
    const table =
      colon > 0 && this.#isId(text.slice(colon + 1)) ? this.named(text.slice(0, colon)) : undefined;
    return table?.ids.has(text.slice(colon + 1)) ? [{ table, id: text.slice(colon + 1) }] : (found ?? []);
  }

  /** By a unique column other than `asking`, such as the e-mail address. */
  byKey(text: string, asking?: Column): readonly Entry[] {
    return this.#byKey.get(folded(text))?.filter(({ column }) => column !== asking) ?? [];
  }

  /** A cell's values. One that names a row is never split, nor taken for no value. */
  valuesOf(cell: string, column: Column): string[] {
    const { isSet, isSingle } = column;
    if (isSingle && cell !== "" && column.isLiteral) return [cell];
    if (!isSet && (this.#isId(cell) || this.#byKey.has(cell))) return [cell];
    if (isNoValue(cell, column) && !this.#isId(cell)) return [];
    if (isSingle || (this.#habits.keepsRecordsWhole && isJsonObject(cell))) return [cell];
    // Commas part a list of ids, but not a phrase or a number.
    const parts =
      cell.includes(",") && !/^\d+,\d{1,3}$/.test(cell) ? cell.split(",").map((part) => part.trim()) : [];
    return parts.length > 0 && parts.every((part) => this.#isId(part) || this.#byKey.has(folded(part)))
      ? parts
      : splitList(cell);
  }

  /** The different values in a column. */
  allValuesOf(column: Column): Set<string> {
    return new Set([...new Set(column.cells)].flatMap((cell) => this.valuesOf(cell, column)));
  }

  isPlaceholder(text: string): boolean {
    return this.#habits.isPlaceholder(text) && !this.#isId(text);
  }

  /** The rows of some tables that a text in a column names: by their ids, or else by another key. */
  find(text: string, column: Column, among: readonly Table[]): (Entry & { readonly column?: Column })[] {
    const isAmong = ({ table }: Entry): boolean => among.includes(table);
    const byId = this.byId(text).filter(isAmong);
    return byId.length > 0 ? byId : this.byKey(text, column).filter(isAmong);
  }

  /** The keys by which a column names the rows of some tables, unless those are just their ids. */
  matchesFor(column: Column, among: readonly Table[]): Matches | undefined {
    if (column.isForeignKey) return undefined;
    const found = [...this.allValuesOf(column)].flatMap((text) => this.find(text, column, among));
    const headings = new Set(found.flatMap((entry) => entry.column?.heading ?? []));
    if (headings.size === 0) return undefined;
    const byId = found.some((entry) => !entry.column) ? [[]] : [];
    return [...byId, ...[...headings].sort().map((heading) => [heading])];
  }

  #isId(text: string): boolean {
    return this.#byId.has(text) || this.#large.some(({ ids }) => ids.has(text));
  }
}
