import { InputError } from "@orebac/model";
import { rowsOf } from "./connection.js";

/** The rows of a query in a new SQLite database in memory, after some statements. @throws InputError */
export async function askScratchSqlite(statements: readonly string[], query: string): Promise<string[][]> {
  const { selectAfter } = await import("./drivers/sqlite.js");
  try {
    return rowsOf(await selectAfter(statements, query));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`SQLite cannot run the query on a copy of the tables: ${(error as Error).message}`);
  }
}
