import { nameKey, stemOf } from "../names.js";
import { isJsonObject, splitList } from "../sheets/list-cell.js";
import { LARGE_ROWS } from "../sheets/sheet.js";
import { type Column, isNoValue, isUnique, type Table } from "./table.js";

/** A row of a table. */
export interface Entry {
  readonly table: Table;
  readonly id: string;
}

/** Headings of columns that other tables may name a row by. */
const KEY_HEADING = /^(name|username|login|email|mail|emailaddress|code|key|slug)$/;

/** How people write no value in a column of references. */
const PLACEHOLDER = /^(n\/?a|none|-+|—)$/i;

const folded = (key: string): string => (key.includes("@") ? key.toLowerCase() : key);

/** Whether other tables may name a row by this column. */
export function isKeyColumn(column: Column): boolean {
  return KEY_HEADING.test(stemOf(column.heading).join("")) && isUnique(column);
}

export interface DirectoryOptions {
  readonly skipUnknown?: boolean;
  readonly isFormat1?: boolean;
  readonly references?: ReadonlyMap<string, string>;
}

/** Finds the rows that a text may name. */
export class Directory {
  readonly tables: readonly Table[];
  /** Whether a reference to no row is passed over. */
  readonly skipsUnknown: boolean;
  /** Whether to infer as policies of format 1 need. */
  readonly isFormat1: boolean;
  /** The class that some columns, each as `table.heading`, have been found to refer to. */
  readonly settled: ReadonlyMap<string, string>;
  readonly #byId = new Map<string, Entry[]>();
  /** Their own sets of ids serve in the place of `#byId`. */
  readonly #large: readonly Table[];
  readonly #byKey = new Map<string, (Entry & { readonly column: Column })[]>();
  readonly #byName = new Map<string, Table>();

  constructor(
    tables: readonly Table[],
    { skipUnknown = false, isFormat1 = false, references = new Map() }: DirectoryOptions,
  ) {
    this.skipsUnknown = skipUnknown;
    this.isFormat1 = isFormat1;
    this.settled = references;
    this.tables = tables;
    this.#large = tables.filter(({ ids }) => ids.size > LARGE_ROWS);
    for (const table of tables) {
      this.#byName.set(nameKey(table.name), table);
      for (const id of this.#large.includes(table) ? [] : table.ids)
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
    if (!isSet && (this.#isId(cell) || this.#byKey.has(cell))) return [cell];
    if (isNoValue(cell, column) && !this.#isId(cell)) return [];
    if (isSingle || (!this.isFormat1 && isJsonObject(cell))) return [cell];
    // Commas part a list of ids, but not a phrase or a number.
    const parts =
      cell.includes(",") && !/^\d+,\d{1,3}$/.test(cell) ? cell.split(",").map((part) => part.trim()) : [];
    return parts.length > 0 && parts.every((part) => this.#isId(part) || this.#byKey.has(folded(part)))
      ? parts
      : splitList(cell);
  }

  isPlaceholder(text: string): boolean {
    // Databases that allow no NULL in a column of references write 0.
    return (PLACEHOLDER.test(text) || (text === "0" && !this.isFormat1)) && !this.#isId(text);
  }

  #isId(text: string): boolean {
    return this.#byId.has(text) || this.#large.some(({ ids }) => ids.has(text));
  }
}
