import { requireHeap } from "@orebac/tables";
import type { Table } from "./catalog.js";

export interface Result {
  readonly headings: readonly string[];
  /** The cells of each column. NULL is empty, and bytes are hexadecimal. */
  readonly columns: string[][];
  /** About how much of the heap they take. */
  bytes: number;
}

/** One unchanging, read-only view of a database. */
export interface Connection {
  tables(): Promise<Table[]>;
  quote(identifier: string): string;
  /** What to write after FROM. */
  source(table: Table): string;
  /** Whether that leaves out the rows of tables that inherit from it. */
  isReadAlone?(table: Table): boolean;
  select(query: string): Promise<Result>;
  /** What the server remarked on the last query, where it does not fail for a wrong result. */
  warnings?(): Promise<string[]>;
  close(): Promise<void>;
}

const CELL_BYTES = 32;
/** The heap is asked about once in so many bytes. */
const STEP_BYTES = 1e6;

export const CONNECT_TIMEOUT_MS = 15_000;

export function doubleQuoted(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}

export function emptyResult(headings: readonly string[]): Result {
  return { headings, columns: headings.map(() => []), bytes: 0 };
}

/** @throws InputError once the rows would leave no room to work on them. */
export function addRow(result: Result, values: readonly unknown[]): void {
  const { columns, bytes } = result;
  for (let i = 0; i < columns.length; i++) {
    const value = values[i];
    const cell = value instanceof Uint8Array ? Buffer.from(value).toString("hex") : String(value ?? "");
    columns[i].push(cell);
    result.bytes += CELL_BYTES + cell.length;
  }
  if (Math.floor(result.bytes / STEP_BYTES) > Math.floor(bytes / STEP_BYTES))
    requireHeap(2 * result.bytes, "the rows are", "leave the table out with --skip-tables, or select less");
}

export function rowsOf({ columns }: Result): string[][] {
  return columns[0].map((_, row) => columns.map((cells) => cells[row]));
}

/** The columns of each index, from rows of its name and a column, up to the first that is an expression. */
export function indexesIn(rows: readonly (readonly string[])[] = []): string[][] {
  return [...groupByFirst(rows).values()].map((parts) => {
    const columns = parts.map(([column]) => column);
    return columns.includes("") ? columns.slice(0, columns.indexOf("")) : columns;
  });
}

/** The rows that agree in their first cell, without that cell. */
export function groupByFirst(rows: readonly (readonly string[])[]): Map<string, string[][]> {
  const groups = new Map<string, string[][]>();
  for (const [first, ...rest] of rows) {
    if (!groups.get(first)?.push(rest)) groups.set(first, [rest]);
  }
  return groups;
}
