import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Sheet } from "@orebac/tables";
import initSqlJs from "sql.js";
import { onTestFinished } from "vitest";

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "orebac-sql-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function sqliteBytes(statements: string): Promise<Uint8Array> {
  const database = new (await initSqlJs()).Database();
  database.run(statements);
  const bytes = database.export();
  database.close();
  return bytes;
}

/** The path of a new SQLite database. */
export async function sqliteFile(statements: string): Promise<string> {
  const path = join(scratchFolder(), "app.sqlite");
  writeFileSync(path, await sqliteBytes(statements));
  return path;
}

export function rowsIn(sheet: Sheet | undefined): string[][] {
  const rows: string[][] = [];
  sheet?.forEachRow((cells) => rows.push(cells));
  return rows;
}

/** The rows of each sheet, header first. */
export function rowsByName({ sheets }: { sheets: readonly Sheet[] }): Record<string, string[][]> {
  return Object.fromEntries(sheets.map((sheet) => [sheet.name, rowsIn(sheet)]));
}

/** Each sheet's declarations in short: `key id`, `owner -> users(id)`, `tags: text[]`. */
export function declarations({ sheets }: { sheets: readonly Sheet[] }): Record<string, string[]> {
  return Object.fromEntries(
    sheets.map(({ name, schema: { primaryKey, foreignKeys = [], columns = new Map() } = {} }) => [
      name,
      [
        ...(primaryKey ? [`key ${primaryKey}`] : []),
        ...foreignKeys.map((key) => `${key.columns} -> ${key.table}(${key.targetColumns ?? ""})`),
        ...[...columns].map(([column, { kind, isList }]) => `${column}: ${kind}${isList ? "[]" : ""}`),
      ],
    ]),
  );
}
