import type { Column, Reference, Table, TableName } from "../catalog.js";

/** A table while its statements are read. */
export interface Draft extends Table {
  columns: Column[];
  primaryKey: string[];
  readonly references: Reference[];
  readonly partitionKey: string[];
  /** The tables that inherit from it or are its partitions. */
  readonly children: Draft[];
  /** The columns of each unique index, by its name in lower case. */
  readonly indexes: Map<string, string[]>;
  /** Whether it takes columns from a table that the file does not create. */
  hasUnknownColumns?: boolean;
  /** In a table that keeps its history, the column that says until when a row held. */
  rowEnd?: string;
}

export function emptyDraft(name: TableName): Draft {
  return {
    ...name,
    isInDefaultNamespace: name.namespace === undefined || name.namespace === "public",
    kind: "table",
    columns: [],
    primaryKey: [],
    references: [],
    partitionKey: [],
    children: [],
    indexes: new Map(),
  };
}

/** A column that a table gains, its children gain too. */
export function addColumn(table: Draft, column: Column): void {
  for (const each of familyOf(table))
    each.columns = [...each.columns.filter(({ name }) => name !== column.name), column];
}

export function copyColumns(source: Draft | undefined, table: Draft): void {
  table.hasUnknownColumns ||= !source || source.hasUnknownColumns;
  for (const column of source?.columns ?? []) addColumn(table, column);
}

export function finished(table: Draft): Table {
  const { namespace, name, isInDefaultNamespace, kind, columns, references } = table;
  return {
    namespace,
    name,
    isInDefaultNamespace,
    kind,
    columns,
    references,
    primaryKey: table.primaryKey.filter((column) => column !== table.rowEnd),
    // A partition may be partitioned again, by other columns.
    partitionKey: familyOf(table).flatMap(({ partitionKey }) => partitionKey),
  };
}

/** The table and all that descend from it. */
function familyOf(table: Draft): Draft[] {
  const family = new Set([table]);
  for (const { children } of family) for (const child of children) family.add(child);
  return [...family];
}
