import type { ForeignKey, TableSchema, TableStorage } from "@orebac/tables";
import { findTable, linksOf, qualifiedName, spelledAsIn, type Table } from "./catalog.js";
import type { TypedCells } from "./cells.js";
import { rowKeyOf } from "./row-key.js";

/** What a sheet declares. `contents` has an entry for each column, and `names` has the sheet of every table that is read. */
export function schemaOf(
  table: Table,
  contents: readonly TypedCells[],
  names: ReadonlyMap<Table, string>,
): TableSchema {
  const primaryKey = rowKeyOf(table, contents);
  const types = contents.map(({ type }) => type);
  const position = ({ columns }: ForeignKey): number =>
    table.columns.findIndex(({ name }) => name === columns[0]);
  return {
    primaryKey: primaryKey.length > 0 ? primaryKey : undefined,
    foreignKeys: foreignKeysOf(table, names).sort((a, b) => position(a) - position(b)),
    columns: new Map(table.columns.flatMap(({ name }, i) => (types[i] ? [[name, types[i]]] : []))),
  };
}

export function storageOf(table: Table, database?: TableStorage["database"]): TableStorage {
  const { namespace, name, columns, primaryKey, indexedColumns } = table;
  return {
    path: namespace === undefined || table.isInDefaultNamespace ? [name] : [namespace, name],
    columns: new Map(columns.map(({ name, declared, type }) => [name, { declared, isList: type?.isList }])),
    indexes: indexedColumns && [primaryKey, ...indexedColumns].filter((each) => each.length > 0),
    database,
  };
}

function foreignKeysOf(table: Table, names: ReadonlyMap<Table, string>): ForeignKey[] {
  const read = [...names.keys()];
  const inner = linksOf(table, read).map(({ columns, target, targetColumns }) => ({
    columns,
    table: names.get(target) as string,
    targetColumns,
  }));
  // Without these, a key to a table that is not read could be guessed to refer to one that is.
  const outer = table.references
    .filter(({ target }) => !findTable(read, target))
    .map(({ columns, target }) => ({ columns: spelledAsIn(table, columns), table: qualifiedName(target) }))
    .filter(({ columns }) => columns.length > 0);
  return [...inner, ...outer];
}
