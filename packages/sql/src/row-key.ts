import { findByName, spelledAsIn, type Table } from "./catalog.js";
import type { TypedCells } from "./cells.js";

/**
 * The columns by which the application knows a row. A database forces a partition key into the primary key, so
 * that is left out as far as the rest still tells the rows apart. `contents` has an entry for each column.
 */
export function rowKeyOf(table: Table, contents: readonly TypedCells[]): string[] {
  const partsOf = (names: readonly string[]): TypedCells[] =>
    spelledAsIn(table, names).map((name) => contents[table.columns.findIndex((each) => each.name === name)]);
  let key = table.primaryKey;
  for (const name of [...key].reverse()) {
    // A table may be partitioned by its id.
    if (!findByName(table.partitionKey ?? [], name, String) || /^id$/i.test(name)) continue;
    const rest = key.filter((each) => each !== name);
    const parts = partsOf(rest);
    if (!parts.every(isMoment) && tellRowsApart(parts)) key = rest;
  }
  const parts = partsOf(key);
  const isBroken = table.isKeyUnenforced && parts.length > 0 && !tellRowsApart(parts);
  return isBroken ? [] : spelledAsIn(table, key);
}

/** Times often differ in every row, but name none. */
function isMoment({ type }: TypedCells): boolean {
  return type?.kind === "date" || type?.kind === "time";
}

function tellRowsApart(parts: readonly TypedCells[]): boolean {
  const keys = new Set<string>();
  return parts[0].cells.every(
    (_, row) => keys.size < keys.add(parts.map(({ cells }) => cells[row]).join("\0")).size,
  );
}
