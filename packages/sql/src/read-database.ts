import { type Diagnostic, InputError, quote } from "@orebac/model";
import {
  HEAD_ROWS,
  isAclName,
  isSecretHeading,
  LARGE_ROWS,
  requireHeapForTables,
  type Sheet,
  type TableSize,
  type TableStorage,
} from "@orebac/tables";
import { crowdedOut } from "@orebac/tables/internal";
import { isUrl, serverAddress, withoutCredentials } from "./address.js";
import { linksOf, qualifiedName, type Table } from "./catalog.js";
import { typedCells } from "./cells.js";
import { columnSheet, deferredSheet } from "./column-sheet.js";
import { type Connection, rowsOf } from "./connection.js";
import { withKeysAsTheirTargets } from "./key-spelling.js";
import { readingName, selectTables, sheetNames, type TableChoice } from "./selection.js";
import { schemaOf, storageOf } from "./table-schema.js";

export interface DatabaseOptions extends TableChoice {
  /** A SELECT whose rows are the ACL. */
  readonly aclQuery?: string;
  /** Reads only the first rows of each large table that no other refers to. Asked for more, its sheet throws `UnreadRows`. */
  readonly defersLargeTables?: boolean;
  /** The sheets that are read in full even so, by their `file`. */
  readonly needed?: readonly string[];
}

export interface DatabaseContents {
  /** One for each table, with its `schema`. */
  readonly sheets: readonly Sheet[];
  /** The rows of `aclQuery`. */
  readonly acl?: Sheet;
  /** The tables that were not read because a reading ignores them. */
  readonly ignored?: readonly string[];
  /** What was passed over, and why. */
  readonly notes: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

/**
 * Reads a database as it was at one moment, and changes nothing. `location` is the path of a SQLite file, or the URL
 * of a PostgreSQL or MySQL database.
 * @throws InputError if it cannot be read. No message holds the password.
 */
export async function readDatabase(
  location: string,
  options: DatabaseOptions = {},
): Promise<DatabaseContents> {
  const file = withoutCredentials(location);
  const connection = await attempt("open the database", file, () => connect(location));
  try {
    const all = await attempt("list the tables", file, () => connection.tables());
    if (all.length === 0) throw new InputError("the database has no tables that this user can see", { file });
    const { tables, ignored, notes, warnings } = selectTables(all, options, file);
    const { aclQuery, demand } = options;
    const acl = aclQuery === undefined ? undefined : await readAcl(connection, aclQuery, file);
    return {
      sheets: await readTables(
        connection,
        tables,
        location,
        (table) => options.defersLargeTables === true && !demand?.hasTable(readingName(table)),
        options.needed ?? [],
      ),
      acl,
      ...(ignored.length > 0 && { ignored }),
      notes,
      warnings: warnings.map((message) => ({ message, at: { file } })),
    };
  } finally {
    await connection.close();
  }
}

/** Each driver is loaded only when it is needed. */
async function connect(location: string): Promise<Connection> {
  if (!isUrl(location)) return (await import("./drivers/sqlite.js")).connect(location);
  const { dialect, url } = serverAddress(location);
  const driver =
    dialect === "postgres" ? await import("./drivers/postgres.js") : await import("./drivers/mysql.js");
  return driver.connect(url);
}

/** Each question gets a connection of its own, so nothing stays open. */
function databaseAt(location: string): TableStorage["database"] {
  const file = withoutCredentials(location);
  return {
    dialect: isUrl(location) ? serverAddress(location).dialect : "sqlite",
    async ask(sql: string): Promise<string[][]> {
      const connection = await attempt("open the database", file, () => connect(location));
      try {
        return await attempt("run the query", file, async () => {
          const result = await connection.select(sql);
          const [warning] = (await connection.warnings?.()) ?? [];
          if (warning !== undefined) throw new Error(`the server warns: ${warning}`);
          return rowsOf(result);
        });
      } finally {
        await connection.close();
      }
    },
  };
}

async function readTables(
  connection: Connection,
  tables: readonly Table[],
  location: string,
  mayDefer: (table: Table) => boolean,
  needed: readonly string[],
): Promise<Sheet[]> {
  const file = withoutCredentials(location);
  const database = databaseAt(location);
  const names = sheetNames(tables);
  const fileOf = (table: Table): string => `${file}[${names.get(table)}]`;
  const select = async (table: Table, query: string): Promise<string[][]> =>
    (await attempt(`read ${quote(qualifiedName(table))}`, file, () => connection.select(query))).columns;
  const rowsIn = (table: Table, most?: number): Promise<string[][]> => {
    const list = table.columns.map(({ name, expression }) => expression ?? connection.quote(name));
    const limit = most === undefined ? "" : ` LIMIT ${most}`;
    return select(table, `SELECT ${list.join(", ")} FROM ${connection.source(table)}${limit}`);
  };
  const countOf = async (table: Table, most?: number): Promise<number> => {
    const rows = `SELECT 1 AS one FROM ${connection.source(table)}${most === undefined ? "" : ` LIMIT ${most}`}`;
    return Number((await select(table, `SELECT COUNT(*) FROM (${rows}) AS counted`))[0][0]);
  };
  const targets = new Set(
    tables.flatMap((table) =>
      linksOf(table, tables).flatMap(({ target }) => (target === table ? [] : target)),
    ),
  );

  // An ACL's rows take far less room than objects do, and are watched as they arrive.
  const counts = new Map<Table, number>();
  const isSide = (table: Table): boolean => mayDefer(table) && !targets.has(table);
  for (const table of tables.filter(({ name }) => !isAclName(name)))
    counts.set(table, await countOf(table, isSide(table) ? LARGE_ROWS + 1 : undefined));
  const heads = new Map<Table, string[][]>();
  for (const table of tablesToDefer([...counts].filter(([table]) => isSide(table))))
    if (needed.includes(fileOf(table))) counts.set(table, await countOf(table));
    else heads.set(table, await rowsIn(table, HEAD_ROWS));
  const sizes = [...counts]
    .filter(([table]) => !heads.has(table))
    .map(([table, rows]): TableSize => {
      return { file: fileOf(table), rows, cells: rows * table.columns.length, characters: 0 };
    });
  requireHeapForTables(sizes);
  const stored = new Map<Table, string[][]>();
  for (const table of tables) if (!heads.has(table)) stored.set(table, await rowsIn(table));
  const contents = await attempt("follow the foreign keys", file, () =>
    withKeysAsTheirTargets(connection, stored),
  );
  return [...names].map(([table, name]) => {
    const typed = table.columns.map(({ type }, i) =>
      typedCells(type, (heads.get(table) ?? contents.get(table))?.[i] ?? []),
    );
    const respelt = table.columns.flatMap((column, i) => {
      const cells = stored.get(table)?.[i];
      const read = contents.get(table)?.[i];
      const isRespelt = cells !== read && cells?.some((cell, row) => cell !== read?.[row]);
      return cells && isRespelt ? [[column.name, typedCells(column.type, cells).cells] as const] : [];
    });
    const sheet = columnSheet(
      {
        name,
        ...(readingName(table) !== table.name && { qualifiedName: readingName(table) }),
        file: fileOf(table),
        schema: schemaOf(table, typed, names),
        storage: {
          ...storageOf(table, database),
          respelt: new Map(respelt),
          isWithoutChildren: connection.isReadAlone?.(table),
        },
      },
      table.columns.map((column) => column.name),
      typed.map(({ cells }) => cells),
    );
    return heads.has(table) ? deferredSheet(sheet) : sheet;
  });
}

/** Of the tables that no other refers to, with their counts of rows: the large ones, and those beyond a crowd. */
function tablesToDefer(counted: readonly (readonly [Table, number])[]): Table[] {
  const large = counted.filter(([, rows]) => rows > LARGE_ROWS);
  const others = counted.filter(([, rows]) => rows > 0 && rows <= LARGE_ROWS);
  const crowd = crowdedOut(others, ([{ columns, primaryKey, references }, rows]) => {
    const keys = new Set([...primaryKey, ...references.flatMap((each) => each.columns)]);
    return { rows, values: columns.length - keys.size };
  });
  return [...large, ...crowd].map(([table]) => table);
}

async function readAcl(connection: Connection, query: string, file: string): Promise<Sheet> {
  // Only a query can stand in these parentheses. The line break ends any comment.
  const enclosed = `SELECT * FROM (${query.replace(/;\s*(--.*\s*)?$/, "")}\n) AS acl_query`;
  const { headings, columns } = await attempt("run the ACL query", file, () => connection.select(enclosed));
  const secret = headings.find(isSecretHeading);
  if (secret !== undefined)
    throw new InputError(
      `the ACL query gives ${quote(secret)}, which may hold secrets: leave it out, or rename it with AS`,
      { file },
    );
  return columnSheet({ name: "acl", file: `${file}[ACL query]`, schema: {} }, headings, columns);
}

/** Only the message of a driver's error is passed on, since the error itself may carry the URL. */
async function attempt<T>(action: string, file: string, step: () => Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    if (error instanceof InputError && error.diagnostics[0].at) throw error;
    const { message, code } = error as NodeJS.ErrnoException;
    const advice = /row-level security/.test(message)
      ? "; rows would be missing, so connect as a role with BYPASSRLS"
      : "";
    throw new InputError(`cannot ${action}: ${message || code || String(error)}${advice}`, { file });
  }
}
