import type { SourceColumn, SourceTable } from "@orebac/plugin";
import { columnKind, type Kind } from "../compile/columns.js";
import type { Dialect, DialectName } from "../dialects/dialect.js";
import { DIALECTS } from "../dialects/dialects.js";

const ROWS_AT_ONCE = 500;
/** The longest text that every dialect can index. */
const INDEXED_CHARACTERS = 191;
/** MySQL allows no more on a table. */
const MOST_INDEXES = 64;

const TYPES: Readonly<Record<DialectName, Partial<Record<Kind, string>>>> = {
  sqlite: { boolean: "BOOLEAN", integer: "INTEGER" },
  postgres: { boolean: "boolean", integer: "bigint", decimal: "numeric", date: "date", time: "timestamp" },
  mysql: { boolean: "BOOLEAN", integer: "BIGINT", decimal: "DOUBLE", date: "DATE" },
};

/**
 * The statements that make these tables in an empty database. An empty cell is NULL, and a list is JSON text. Each
 * column has an index, since a file says nothing of those that its database has.
 */
export function copyStatements(tables: readonly SourceTable[], name: DialectName): string[] {
  const dialect = DIALECTS[name];
  const schemas = new Set(
    tables.flatMap(({ path }) => path.slice(0, -1).map((each) => dialect.identifier(each))),
  );
  return [
    ...[...schemas].map((schema) =>
      name === "sqlite" ? `ATTACH ':memory:' AS ${schema}` : `CREATE SCHEMA IF NOT EXISTS ${schema}`,
    ),
    ...tables.flatMap((table, i) => statementsFor(table, i, dialect)),
    ...(name === "mysql" ? [] : ["ANALYZE"]),
  ];
}

function statementsFor({ path, columns }: SourceTable, position: number, dialect: Dialect): string[] {
  const parts = path.map((part) => dialect.identifier(part));
  const table = parts.join(".");
  const definitions = columns.map(
    (column) => `${dialect.identifier(column.name)} ${typeOf(column, dialect)}`,
  );
  const inserts = Array.from({ length: Math.ceil(columns[0].cells.length / ROWS_AT_ONCE) }, (_, batch) => {
    const values = columns.map((column) =>
      column.cells
        .slice(batch * ROWS_AT_ONCE, (batch + 1) * ROWS_AT_ONCE)
        .map((cell) => constantOf(cell, column, dialect)),
    );
    const rows = values[0].map((_, row) => `(${values.map((each) => each[row]).join(", ")})`);
    return `INSERT INTO ${table} VALUES ${rows.join(", ")}`;
  });
  const indexed = columns.filter((column) => kindOf(column) !== "boolean" && isShort(column));
  const indexes = indexed.slice(0, MOST_INDEXES).map((column, i) => {
    const index = `orebac_index_${position}_${i}`;
    // SQLite wants the schema before the index, and not before its table.
    const both =
      dialect.name === "sqlite"
        ? `${[...parts.slice(0, -1), index].join(".")} ON ${parts.at(-1)}`
        : `${index} ON ${table}`;
    return `CREATE INDEX ${both} (${dialect.identifier(column.name)})`;
  });
  return [`CREATE TABLE ${table} (${definitions.join(", ")})`, ...inserts, ...indexes];
}

const kindOf = (column: SourceColumn): Kind => (column.isList ? "text" : columnKind(column));

const isShort = ({ cells }: SourceColumn): boolean =>
  cells.every((cell) => cell.length <= INDEXED_CHARACTERS);

function typeOf(column: SourceColumn, { name }: Dialect): string {
  const mysqlText = (): string => (isShort(column) ? `VARCHAR(${INDEXED_CHARACTERS})` : "LONGTEXT");
  return TYPES[name][kindOf(column)] ?? (name === "mysql" ? mysqlText() : "TEXT");
}

function constantOf(cell: string, column: SourceColumn, dialect: Dialect): string {
  if (cell === "") return "NULL";
  if (kindOf(column) === "boolean") return /^(1|t|true)$/i.test(cell) ? "TRUE" : "FALSE";
  return dialect.literal(cell);
}
