import type pg from "pg";
import { type Column, qualifiedName, type Table } from "../catalog.js";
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
import { type Descent, settleInheritance } from "./postgres-inheritance.js";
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

/** A foreign key that is not local is the copy that the server keeps for each partition of the target. */
const KEYS = `
  SELECT k.conrelid, k.oid, own.attname, n.nspname, target.relname, theirs.attname
  FROM pg_constraint k CROSS JOIN unnest(k.conkey, k.confkey) WITH ORDINALITY AS part (own, theirs, place)
  JOIN pg_attribute own ON own.attrelid = k.conrelid AND own.attnum = part.own
  LEFT JOIN pg_attribute theirs ON theirs.attrelid = k.confrelid AND theirs.attnum = part.theirs
  LEFT JOIN pg_class target ON target.oid = k.confrelid LEFT JOIN pg_namespace n ON n.oid = target.relnamespace
  WHERE (k.contype = 'p' OR k.contype = 'f' AND k.conislocal) ORDER BY k.conname, part.place`;

/** The columns by which a table, or a partition of it at any depth, is partitioned. */
const PARTITION_KEYS = `
  WITH RECURSIVE tree (root, part) AS (
    SELECT oid, oid FROM pg_class WHERE relkind = 'p' AND NOT relispartition
    UNION ALL SELECT root, inhrelid FROM tree JOIN pg_inherits ON inhparent = part)
  SELECT DISTINCT root, attname FROM tree JOIN pg_partitioned_table ON partrelid = part
  JOIN pg_attribute ON attrelid = part AND attnum = ANY (partattrs)`;

const INDEXES = `
  SELECT indrelid, indexrelid, attname
  FROM pg_index CROSS JOIN unnest(indkey::int2[]) WITH ORDINALITY AS part (number, place)
  LEFT JOIN pg_attribute ON attrelid = indrelid AND attnum = part.number
  WHERE indisvalid AND indpred IS NULL AND NOT indisprimary ORDER BY indexrelid, place`;

const DESCENTS = `
  SELECT inhparent, inhrelid,
    EXISTS (SELECT FROM pg_constraint WHERE conrelid = inhrelid AND contype = 'c' AND conislocal)
  FROM pg_inherits`;

export async function connect(url: string): Promise<Connection> {
  const client = await openSession(url);
  let readAlone: ReadonlySet<string> = new Set();
  return {
    async tables(): Promise<Table[]> {
      const byOid = await describe(client, rowsOf(await select(client, TABLES)));
      const descents = await descentsAmong(client, byOid);
      const settled = await settleInheritance([...byOid.values()], descents, (table) =>
        repeatsKey(client, table),
      );
      readAlone = settled.readAlone;
      return settled.tables;
    },
    quote: doubleQuoted,
    source: (table) => `${readAlone.has(qualifiedName(table)) ? "ONLY " : ""}${quotedName(table)}`,
    isReadAlone: (table) => readAlone.has(qualifiedName(table)),
    select: (query) => select(client, query),
    close: () => client.end(),
  };
}

function quotedName({ namespace = "", name }: Table): string {
  return `${doubleQuoted(namespace)}.${doubleQuoted(name)}`;
}

async function descentsAmong(client: pg.Client, byOid: ReadonlyMap<string, Table>): Promise<Descent[]> {
  return rowsOf(await select(client, DESCENTS)).flatMap(([parentOid, childOid, hasCheck]) => {
    const [parent, child] = [byOid.get(parentOid), byOid.get(childOid)];
    return parent && child ? { parent, child, hasCheck: hasCheck === "true" } : [];
  });
}

/** Whether two rows of the table and its children have the same primary key. */
async function repeatsKey(client: pg.Client, table: Table): Promise<boolean> {
  if (table.primaryKey.length === 0) return false;
  const key = table.primaryKey.map(doubleQuoted).join();
  await client.query("SAVEPOINT probe");
  try {
    const repeats = `SELECT 1 FROM ${quotedName(table)} GROUP BY ${key} HAVING count(*) > 1 LIMIT 1`;
    return rowsOf(await select(client, repeats)).length > 0;
  } catch {
    // That the table cannot be read matters only if it is chosen, and is reported then.
    await client.query("ROLLBACK TO probe");
    return false;
  }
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

/** The tables by their oids. */
async function describe(client: pg.Client, listed: readonly string[][]): Promise<Map<string, Table>> {
  const columns = groupByFirst(rowsOf(await select(client, COLUMNS)));
  const keyParts = groupByFirst(rowsOf(await select(client, KEYS)));
  const partitionKeys = groupByFirst(rowsOf(await select(client, PARTITION_KEYS)));
  const indexParts = groupByFirst(rowsOf(await select(client, INDEXES)));
  const tables = listed.map(([oid, namespace, name, kind, isDefault]): Table => {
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
      partitionKey: partitionKeys.get(oid)?.flat(),
      indexedColumns: indexesIn(indexParts.get(oid)),
      references: keys.filter(({ target }) => target.name !== ""),
    };
  });
  return new Map(tables.map((table, i) => [listed[i][0], table]));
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
