import { InputError } from "@orebac/model";
import type { Source, SourceTable } from "@orebac/plugin";
import { askScratchSqlite } from "@orebac/sql/internal";
import type { DialectName } from "../dialects/dialect.js";
import { copyStatements } from "./copy.js";
import { askPglite } from "./pglite.js";

/** Gives the rows of a query. @throws InputError if it fails, or if there is no engine to run it. */
export type Runner = (sql: string) => Promise<string[][]>;

/** Runs queries in the dialect's own engine: read-only in the input if that is one, and otherwise on a copy of `tables`. */
export function runnerFor(source: Source, dialect: DialectName, tables: readonly SourceTable[]): Runner {
  if (source.dialect === dialect && source.ask) return source.ask.bind(source);
  return async (sql) => {
    if (dialect === "mysql")
      throw new InputError(
        "checking needs a MySQL or MariaDB server that has the tables: give its URL as the input",
      );
    const ask = dialect === "sqlite" ? askScratchSqlite : askPglite;
    return ask(copyStatements(tables, dialect), sql);
  };
}
