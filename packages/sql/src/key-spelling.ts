import { type Link, linksOf, type Table } from "./catalog.js";
import { type Connection, emptyResult } from "./connection.js";

/** The cells of each column of each table. */
export type Contents = ReadonlyMap<Table, readonly (readonly string[])[]>;

type Columns = readonly (readonly string[])[];

const keyAt = (columns: Columns, row: number): string => columns.map((cells) => cells[row]).join("\0");

/**
 * Spells each foreign key as the row that it refers to does. A collation may hold `Ann` and `ann ` to be equal,
 * and only the database knows which texts it does.
 */
export async function withKeysAsTheirTargets(connection: Connection, stored: Contents): Promise<Contents> {
  const tables = [...stored.keys()];
  const spelled = new Map<Table, Columns>();
  const visit = async (table: Table): Promise<void> => {
    if (spelled.has(table)) return;
    const columns = [...(stored.get(table) as Columns)];
    spelled.set(table, columns);
    for (const link of linksOf(table, tables)) {
      // The target's key may be a foreign key too.
      await visit(link.target);
      const wanted = columnsOf(spelled, link.target, link.targetColumns);
      if (!hasStrays(columnsOf(spelled, table, link.columns), wanted)) continue;
      const targetRows = await targetRowsOf(connection, stored, table, link);
      for (const [i, name] of link.columns.entries()) {
        const position = positionOf(table, name);
        columns[position] = columns[position].map((cell, row) => wanted[i][targetRows[row]] ?? cell);
      }
    }
  };
  for (const table of tables) await visit(table);
  return spelled;
}

function hasStrays(own: Columns, theirs: Columns): boolean {
  const keys = new Set(theirs[0].map((_, row) => keyAt(theirs, row)));
  return own[0].some((_, row) => own.every((cells) => cells[row] !== "") && !keys.has(keyAt(own, row)));
}

/** For each row, the row that the database joins it to, or -1. */
async function targetRowsOf(
  connection: Connection,
  stored: Contents,
  table: Table,
  link: Link,
): Promise<number[]> {
  const own = link.columns.map((name) => `own.${connection.quote(name)}`);
  const theirs = link.targetColumns.map((name) => `target.${connection.quote(name)}`);
  // SQLite compares by the collation of the left side, and checks keys by that of the target.
  const condition = theirs.map((column, i) => `${column} = ${own[i]}`).join(" AND ");
  const join =
    `SELECT ${[...own, ...theirs].join(", ")} FROM ${connection.source(table)} AS own ` +
    `JOIN ${connection.source(link.target)} AS target ON ${condition}`;
  const { columns } = await connection.select(join).catch((error: Error) => {
    // Only its application has such a collation of SQLite, so the keys stay as they are spelled.
    if (/^no such collation sequence/.test(error.message)) return emptyResult([...own, ...theirs]);
    throw error;
  });
  const [from, to] = [columns.slice(0, own.length), columns.slice(own.length)];
  const targets = columnsOf(stored, link.target, link.targetColumns);
  const rowOfKey = new Map(targets[0].map((_, row) => [keyAt(targets, row), row]));
  const joined = new Map(from[0].map((_, row) => [keyAt(from, row), rowOfKey.get(keyAt(to, row))]));
  const keys = columnsOf(stored, table, link.columns);
  return keys[0].map((_, row) => rowOfKey.get(keyAt(keys, row)) ?? joined.get(keyAt(keys, row)) ?? -1);
}

function columnsOf(contents: Contents, table: Table, names: readonly string[]): Columns {
  return names.map((name) => (contents.get(table) as Columns)[positionOf(table, name)]);
}

function positionOf({ columns }: Table, name: string): number {
  return columns.findIndex((column) => column.name === name);
}
