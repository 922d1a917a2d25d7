import { createRequire } from "node:module";
import { join } from "node:path";
import { InputError } from "@orebac/model";

const PACKAGE = "@electric-sql/pglite";

/** The part of the optional package that is used. */
interface Postgres {
  exec(statements: string): Promise<unknown>;
  query(sql: string, parameters: [], options: { rowMode: "array" }): Promise<{ rows: unknown[][] }>;
  close(): Promise<void>;
}

/** The rows of a query in a PostgreSQL that lives in this process, after some statements. */
export async function askPglite(statements: readonly string[], sql: string): Promise<string[][]> {
  const database = await loadPglite().create();
  try {
    for (const statement of statements) await database.exec(statement);
    const { rows } = await database.query(sql, [], { rowMode: "array" });
    return rows.map((row) => row.map((value) => String(value ?? "")));
  } catch (error) {
    throw new InputError(
      `PostgreSQL cannot run the query on a copy of the tables: ${(error as Error).message}`,
    );
  } finally {
    await database.close();
  }
}

/**
 * PGlite, from beside this package or else from the current folder's packages.
 * @throws InputError that says how to install it.
 */
export function loadPglite(
  places: readonly string[] = [import.meta.url, join(process.cwd(), "package.json")],
): { create(): Promise<Postgres> } {
  for (const place of places) {
    try {
      return createRequire(place)(PACKAGE).PGlite;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  throw new InputError(
    `checking needs a PostgreSQL: give its URL as the input, or run "npm install ${PACKAGE}" in this folder, or with -g if Orebac is installed globally`,
  );
}
