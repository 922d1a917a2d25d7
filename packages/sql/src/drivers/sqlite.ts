import initSqlJs, { type Database } from "sql.js";
import type { Table } from "../catalog.js";
import { describeType } from "../column-types.js";
import {
  addRow,
  type Connection,
  doubleQuoted,
  emptyResult,
  groupByFirst,
  indexesIn,
  type Result,
  rowsOf,
} from "../connection.js";
import { snapshotOf } from "./sqlite-file.js";

const TABLES = `
  SELECT name, type, sql LIKE 'CREATE VIRTUAL %' FROM sqlite_master
  WHERE type IN ('table', 'view') AND name NOT LIKE 'sqlite!_%' ESCAPE '!' ORDER BY name`;

/** How the tables behind a full-text or spatial index end. */
const INDEX_STORAGE = /_(data|idx|content|docsize|config|segments|segdir|stat|node|rowid|parent)$/;

/** Works on a copy in memory, so the file is neither locked nor changed. */
export async function connect(path: string): Promise<Connection> {
  const bytes = snapshotOf(path);
  const database = new (await initSqlJs()).Database(bytes);
  database.run("PRAGMA query_only = ON");
  return {
    tables: async () => tablesIn(database),
    // SQLite takes an unknown name between double quotes for a text.
    quote: (identifier) => `\`${identifier.replaceAll("`", "``")}\``,
    // An index may need a collation or function that only its application has. The parentheses let an alias follow.
    source: ({ name }) => `(${doubleQuoted(name)} NOT INDEXED)`,
    select: async (query) => select(database, query),
    close: async () => database.close(),
  };
}

export async function selectAfter(statements: readonly string[], query: string): Promise<Result> {
  const database = new (await initSqlJs()).Database();
  try {
    for (const statement of statements) database.run(statement);
    return select(database, query);
  } finally {
    database.close();
  }
}

function select(database: Database, query: string): Result {
  const statement = database.prepare(query);
  try {
    const result = emptyResult(statement.getColumnNames());
    while (statement.step()) addRow(result, statement.get(null, { useBigInt: true }));
    return result;
  } finally {
    statement.free();
  }
}

function tablesIn(database: Database): Table[] {
  const listed = rowsOf(select(database, TABLES));
  const indexes = new Set(listed.filter(([, , isVirtual]) => isVirtual === "1").map(([name]) => name));
  return listed.map(([name, type]): Table => {
    const bare = { name, columns: [], primaryKey: [], references: [] };
    if (indexes.has(name) || indexes.has(name.replace(INDEX_STORAGE, "")))
      return { ...bare, kind: "search index" };
    if (type === "table") return { ...describe(database, name), kind: "table" };
    try {
      return { ...describe(database, name), kind: "view" };
    } catch {
      // A view may call functions that only its application has. That matters only if it is asked for.
      return { ...bare, kind: "view" };
    }
  });
}

function describe(database: Database, name: string): Omit<Table, "kind"> {
  const pragma = (which: string, of: string = name): string[][] =>
    rowsOf(select(database, `PRAGMA ${which}(${doubleQuoted(of)})`));
  const columns = pragma("table_xinfo").map(([, column, type, , , keyPosition]) => ({
    column,
    type,
    keyPosition: Number(keyPosition),
  }));
  return {
    name,
    columns: columns.map(({ column, type }) => ({ name: column, ...describeType(type) })),
    primaryKey: columns
      .filter(({ keyPosition }) => keyPosition > 0)
      .sort((a, b) => a.keyPosition - b.keyPosition)
      .map(({ column }) => column),
    indexedColumns: indexesIn(
      pragma("index_list")
        .filter(([, , , , isPartial]) => isPartial === "0")
        .flatMap(([, index]) => pragma("index_info", index).map(([, , column]) => [index, column])),
    ),
    references: [...groupByFirst(pragma("foreign_key_list")).values()].map((parts) => ({
      target: { name: parts[0][1] },
      columns: parts.map(([, , from]) => from),
      targetColumns: parts.map(([, , , to]) => to).filter(Boolean),
    })),
  };
}
