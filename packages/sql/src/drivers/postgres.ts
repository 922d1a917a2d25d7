import type pg from "pg";
import { type Column, qualifiedName, type Table } from "../catalog.js";
import { describeType } from "../column-types.js";
import {
  addRow,
  type Connection,
  doubleQuoted,
  emptyResult,
  groupByFirst,
  type Result,
  rowsOf,
} from "../connection.js";
import { openSession } from "./postgres-session.js";

const BATCH_ROWS = 10_000;

// These ask pg_catalog, because information_schema hides keys from a role that may only SELECT.
const TABLES = `
  SELECT c.oid, n.nspname, c.relname, c.relkind, n.nspname = current_schema()
  FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p', 'v', 'm', 'f') AND NOT c.relispartition AND n.nspname !~ '^(pg_|information_schema$)'
    AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e')
  ORDER BY c.relname, n.nspname`;

/** Follows domains and arrays down to the type of a single value. */
const COLUMNS = `
  WITH RECURSIVE base (oid, name, is_list) AS (
    SELECT oid, CASE typtype WHEN 'e' THEN 'enum' ELSE typname::text END, false
    FROM pg_type WHERE typtype <> 'd' AND typcategory <> 'A'
    UNION ALL
    SELECT t.oid, base.name, base.is_list OR t.typcategory = 'A' FROM pg_type t
    JOIN base ON base.oid = CASE WHEN t.typtype = 'd' THEN t.typbasetype WHEN t.typcategory = 'A' THEN t.typelem END)
  SELECT a.attrelid, a.attname, base.name, base.is_list,
    has_schema_privilege(c.relnamespace, 'USAGE') AND has_column_privilege(c.oid, a.attnum, 'SELECT')
  FROM pg_attribute a JOIN pg_class c ON c.oid = a.attrelid LEFT JOIN base ON base.oid = a.atttypid
  WHERE a.attnum > 0 AND NOT a.attisdropped AND c.relkind IN ('r', 'p', 'v', 'm', 'f')
  ORDER BY a.attrelid, a.attnum`;

const KEYS = `
  SELECT k.conrelid, k.oid, own.attname, n.nspname, target.relname, theirs.attname
  FROM pg_constraint k CROSS JOIN unnest(k.conkey, k.confkey) WITH ORDINALITY AS part (own, theirs, place)
  JOIN pg_attribute own ON own.attrelid = k.conrelid AND own.attnum = part.own
  LEFT JOIN pg_attribute theirs ON theirs.attrelid = k.confrelid AND theirs.attnum = part.theirs
  LEFT JOIN pg_class target ON target.oid = k.confrelid LEFT JOIN pg_namespace n ON n.oid = target.relnamespace
  WHERE k.contype IN ('p', 'f') ORDER BY k.conname, part.place`;

export async function connect(url: string): Promise<Connection> {
  const client = await openSession(url);
  const partitioned = new Set<string>();
  return {
    async tables(): Promise<Table[]> {
      const listed = rowsOf(await select(client, TABLES));
      for (const [, namespace, name, kind] of listed)
        if (kind === "p") partitioned.add(qualifiedName({ namespace, name }));
      return describe(client, listed);
    },
    quote: doubleQuoted,
    source(table: Table): string {
      // The rows of a table that inherits from this one are read under its own name.
      const only = partitioned.has(qualifiedName(table)) ? "" : "ONLY ";
      return `${only}${doubleQuoted(table.namespace ?? "")}.${doubleQuoted(table.name)}`;
    },
    select: (query) => select(client, query),
    close: () => client.end(),
  };
}

async function select(client: pg.Client, query: string): Promise<Result> {
  // The extended protocol takes one statement only, so a query cannot end the transaction.
  const declaration = { text: `DECLARE batches NO SCROLL CURSOR FOR ${query}`, queryMode: "extended" };
  await client.query(declaration);
  let result: Result | undefined;
  for (;;) {
    const { fields, rows } = await client.query({
      text: `FETCH ${BATCH_ROWS} FROM batches`,
      rowMode: "array",
    });
    result ??= emptyResult(fields.map(({ name }) => name));
    for (const row of rows) addRow(result, row);
    if (rows.length < BATCH_ROWS) break;
  }
  await client.query("CLOSE batches");
  return result;
}

async function describe(client: pg.Client, listed: readonly string[][]): Promise<Table[]> {
  const columns = groupByFirst(rowsOf(await select(client, COLUMNS)));
  const keyParts = groupByFirst(rowsOf(await select(client, KEYS)));
  return listed.map(([oid, namespace, name, kind, isDefault]) => {
    const keys = [...groupByFirst(keyParts.get(oid) ?? []).values()].map((parts) => ({
      columns: parts.map(([own]) => own),
      target: { namespace: parts[0][1], name: parts[0][2] },
      targetColumns: parts.map(([, , , theirs]) => theirs),
    }));
    return {
      namespace,
      name,
      kind: kind === "r" || kind === "p" ? "table" : "view",
      isInDefaultNamespace: isDefault === "true",
      columns: (columns.get(oid) ?? []).map(columnOf),
      primaryKey: keys.find(({ target }) => target.name === "")?.columns ?? [],
      references: keys.filter(({ target }) => target.name !== ""),
    };
  });
}

function columnOf([name, type, isList, mayRead]: readonly string[]): Column {
  const isForbidden = mayRead !== "true";
  if (isList !== "true") return { name, isForbidden, ...describeType(type) };
  return {
    name,
    isForbidden,
    ...describeType(`${type}[]`),
    expression: `to_json(${doubleQuoted(name)}::text[])`,
  };
}
