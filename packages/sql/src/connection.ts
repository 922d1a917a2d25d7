import type { Table } from "./catalog.js";

export interface Result {
  readonly headings: readonly string[];
  /** The cells of each column. NULL is empty, and bytes are hexadecimal. */
  readonly columns: string[][];
}

/** One unchanging, read-only view of a database. */
export interface Connection {
  tables(): Promise<Table[]>;
  quote(identifier: string): string;
  /** What to write after FROM. */
  source(table: Table): string;
  select(query: string): Promise<Result>;
  close(): Promise<void>;
}

export const CONNECT_TIMEOUT_MS = 15_000;

export function doubleQuoted(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}

export function emptyResult(headings: readonly string[]): Result {
  return { headings, columns: headings.map(() => []) };
}

export function addRow({ columns }: Result, values: readonly unknown[]): void {
  for (let i = 0; i < columns.length; i++) {
    const value = values[i];
    columns[i].push(value instanceof Uint8Array ? Buffer.from(value).toString("hex") : String(value ?? ""));
  }
}

export function rowsOf({ columns }: Result): string[][] {
  return columns[0].map((_, row) => columns.map((cells) => cells[row]));
}

/** The rows that agree in their first cell, without that cell. */
export function groupByFirst(rows: readonly (readonly string[])[]): Map<string, string[][]> {
  const groups = new Map<string, string[][]>();
  for (const [first, ...rest] of rows) {
    if (!groups.get(first)?.push(rest)) groups.set(first, [rest]);
  }
  return groups;
}
