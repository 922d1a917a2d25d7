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

/** The path of a new SQLite database. */
export async function sqliteFile(
  statements: string,
  path = join(scratchFolder(), "app.sqlite"),
): Promise<string> {
  const database = new (await initSqlJs()).Database();
  database.run(statements);
  writeFileSync(path, database.export());
  database.close();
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
