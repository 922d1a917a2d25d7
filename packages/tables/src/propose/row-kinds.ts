import type { Column } from "../sheets/grid.js";
import { distinctIn } from "./table.js";
import { namesRowKind } from "./vocabulary.js";

/** A column with more values than this does not tell kinds of rows apart. */
export const MAX_KINDS = 32;

/** The ids of each kind of row, in a table that has several, as `users` may have people and groups. */
export function kindsIn(columns: readonly Column[], ids: readonly string[]): Map<string, Set<string>> {
  const kinds = new Map<string, Set<string>>();
  for (const column of columns.filter(({ heading }) => namesRowKind(heading))) {
    const names = distinctIn(column);
    if (names.length < 2 || names.length > MAX_KINDS) continue;
    for (const name of names.filter((each) => !kinds.has(each)))
      kinds.set(name, new Set(ids.filter((_, row) => column.cells[row] === name)));
  }
  return kinds;
}
