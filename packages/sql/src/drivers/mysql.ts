import mysql from "mysql2";
import type { Column, Table } from "../catalog.js";
import { describeType } from "../column-types.js";
import {
  addRow,
  type Connection,
  emptyResult,
  groupByFirst,
  indexesIn,
  type Result,
  rowsOf,
} from "../connection.js";
import { openSession } from "./mysql-session.js";

const TABLES = `
  SELECT table_name, table_type FROM information_schema.tables
  WHERE table_schema = DATABASE() AND table_type <> 'SEQUENCE' ORDER BY table_name`;

const COLUMNS = `
  SELECT table_name, column_name, column_type, privileges, generation_expression FROM information_schema.columns
  WHERE table_schema = DATABASE() ORDER BY ordinal_position`;

/** Unlike `table_constraints`, this shows keys to a user who may only SELECT. */
const KEYS = `
  SELECT table_name, constraint_name, column_name,
    CONCAT_WS('.', NULLIF(referenced_table_schema, DATABASE()), referenced_table_name), referenced_column_name
  FROM information_schema.key_column_usage
  WHERE table_schema = DATABASE() AND (constraint_name = 'PRIMARY' OR referenced_table_name IS NOT NULL)
  ORDER BY constraint_name, ordinal_position`;

const PARTITIONS = `
  SELECT DISTINCT table_name, CONCAT_WS(',', partition_expression, subpartition_expression)
  FROM information_schema.partitions WHERE table_schema = DATABASE() AND partition_name IS NOT NULL`;

const INDEXES = `
  SELECT table_name, index_name, column_name FROM information_schema.statistics
  WHERE table_schema = DATABASE() AND index_name <> 'PRIMARY' AND index_type <> 'FULLTEXT' ORDER BY seq_in_index`;

const quote = (identifier: string): string => mysql.escapeId(identifier, true);

export async function connect(url: string): Promise<Connection> {
  const client = await openSession(new URL(url));
  return {
    tables: () => tablesIn(client),
    quote,
    source: ({ name }) => quote(name),
    select: (query) => select(client, query),
    warnings: async () =>
      rowsOf(await select(client, "SHOW WARNINGS")).flatMap(([level, , message]) =>
        level === "Note" ? [] : message,
      ),
    close: () => new Promise((resolve) => client.end(() => resolve())),
  };
}

/** Takes the rows as they arrive, so the driver never holds a whole table. */
function select(client: mysql.Connection, query: string): Promise<Result> {
  return new Promise((resolve, reject) => {
    let result = emptyResult([]);
    let isRefused = false;
    let bitColumns: number[] = [];
    client.once("error", reject);
    client
      .query(query)
      .on("error", reject)
      .on("fields", (fields: mysql.FieldPacket[]) => {
        result = emptyResult(fields.map(({ name }) => name));
        bitColumns = fields.flatMap(({ columnType }, i) => (columnType === mysql.Types.BIT ? i : []));
      })
      .on("result", (row: unknown) => {
        const values = row as unknown[];
        for (const i of bitColumns) values[i] &&= BigInt(`0x${(values[i] as Buffer).toString("hex")}`);
        try {
          if (!isRefused) addRow(result, values);
        } catch (error) {
          isRefused = true;
          reject(error);
        }
      })
      .on("end", () => {
        client.off("error", reject);
        resolve(result);
      });
  });
}

async function tablesIn(client: mysql.Connection): Promise<Table[]> {
  const columns = groupByFirst(rowsOf(await select(client, COLUMNS)));
  const keyParts = groupByFirst(rowsOf(await select(client, KEYS)));
  const partitionings = groupByFirst(rowsOf(await select(client, PARTITIONS)));
  const indexParts = groupByFirst(rowsOf(await select(client, INDEXES)));
  return rowsOf(await select(client, TABLES)).map(([name, type]) => {
    const keys = groupByFirst(keyParts.get(name) ?? []);
    const rowEnd = type === "SYSTEM VERSIONED" ? rowEndAmong(columns.get(name) ?? []) : undefined;
    const primaryKey = keys.get("PRIMARY")?.flatMap(([column]) => (column === rowEnd ? [] : column)) ?? [];
    keys.delete("PRIMARY");
    return {
      name,
      kind: type === "VIEW" ? "view" : "table",
      columns: (columns.get(name) ?? []).map(columnOf),
      primaryKey,
      partitionKey: namesIn(partitionings.get(name)?.join() ?? ""),
      indexedColumns: indexesIn(indexParts.get(name)),
      references: [...keys.values()].map((parts) => ({
        columns: parts.map(([own]) => own),
        target: { name: parts[0][1] },
        targetColumns: parts.map(([, , theirs]) => theirs),
      })),
    };
  });
}

/** MariaDB adds this column to every key of a table that keeps its history. All current rows agree in it. */
function rowEndAmong(columns: readonly string[][]): string {
  return columns.find(([, , , generation]) => generation === "ROW END")?.[0] ?? "row_end";
}

/** The names in an expression, but for those of functions. */
function namesIn(expression: string): string[] {
  return [...expression.matchAll(/`((?:[^`]|``)+)`|\w+\b(?!\()/g)].map(
    ([bare, quoted]) => quoted?.replaceAll("``", "`") ?? bare,
  );
}

function columnOf([name, type, privileges]: readonly string[]): Column {
  const column = { name, ...describeType(type), isForbidden: !privileges.includes("select") };
  if (!column.type?.isList) return column;
  // The members of a SET hold no comma.
  return {
    ...column,
    expression: `CONCAT('[', REPLACE(JSON_QUOTE(CONCAT(${quote(name)}, '')), ',', '","'), ']')`,
  };
}
