import type { ColumnType, TableSchema } from "@orebac/tables";
import { linksOf, spelledAsIn, type Table } from "./catalog.js";

/** What a sheet declares. `names` has the sheet of every table that is read; keys to any other are dropped. */
export function schemaOf(
  table: Table,
  types: readonly (ColumnType | undefined)[],
  names: ReadonlyMap<Table, string>,
): TableSchema {
  const primaryKey = spelledAsIn(table, table.primaryKey);
  const position = (column: string): number => table.columns.findIndex(({ name }) => name === column);
  return {
    primaryKey: primaryKey.length > 0 ? primaryKey : undefined,
    foreignKeys: linksOf(table, [...names.keys()])
      .sort((a, b) => position(a.columns[0]) - position(b.columns[0]))
      .map(({ columns, target, targetColumns }) => ({ columns, table: names.get(target) as string, targetColumns })),
    columns: new Map(table.columns.flatMap(({ name }, i) => (types[i] ? [[name, types[i]]] : []))),
  };
}
