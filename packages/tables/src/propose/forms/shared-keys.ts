import { camelCase, classNameOf, nameKey, wordsOf } from "../../names.js";
import type { Catalog } from "../keys/catalog.js";
import type { Remark } from "../remarks.js";
import { kindsIn } from "../row-kinds.js";
import { type Column, type Grid, idColumnOf } from "../table.js";

/** With fewer rows, one table's ids lie among another's by chance. */
const ENOUGH_ROWS = 4;

/**
 * The grid with a reference to the table whose key it shares, as `users` and `groups` may that of `principals`. Any
 * table that counts from 1 has the ids of each smaller one, so there must be more to show for it: a kind of row there
 * that is called after this table, ids that no two tables would have by chance, or ids that fall into two tables.
 */
export function withSharedKeys(grid: Grid, catalog: Catalog, remarks: Remark[]): Grid {
  const id = soleKeyOf(grid);
  if (
    !id ||
    id.cells.length < ENOUGH_ROWS ||
    grid.columns.some((each) => each.target && each.cells === id.cells)
  )
    return grid;
  const isSparse = id.cells.some((cell) => !(Number(cell) <= id.cells.length));
  const isRandom = id.cells.every((cell) => /^[\da-f-]{32,36}$/i.test(cell));
  const base = catalog.grids.find((other) => {
    const theirs = soleKeyOf(other);
    if (other === grid || !theirs || theirs.cells.length <= id.cells.length) return false;
    const kind = [...kindsOf(other, theirs, grid)].at(0);
    if (kind) return kind.size === id.cells.length && id.cells.every((cell) => kind.has(cell));
    if (!isSparse || !theirs.cells.includes(id.cells[0])) return false;
    const all = new Set(theirs.cells);
    return id.cells.every((cell) => all.has(cell)) && (isRandom || hasComplement(id, all, catalog));
  });
  if (!base) return grid;
  const message = `${grid.name} shares its key with ${base.name}`;
  remarks.push({ kind: "note", table: grid.name, column: id.heading, message, brief: "a shared key" });
  const heading = camelCase(wordsOf(classNameOf(base.name)));
  return { ...grid, id, columns: [...grid.columns, { ...id, heading, target: base.name }] };
}

function soleKeyOf(grid: Grid): Column | undefined {
  const id = grid.id ?? (grid.columns.length > 0 ? idColumnOf(grid) : undefined);
  return id?.source.columns.length === 1 && !id.isNumbered ? id : undefined;
}

/** The ids of the rows of `base` whose kind is called after `grid`. */
function kindsOf(base: Grid, id: Column, grid: Grid): ReadonlySet<string>[] {
  return [...kindsIn(base.raw.columns, id.cells)].flatMap(([name, ids]) =>
    nameKey(name) === nameKey(grid.name) ? [ids] : [],
  );
}

/** Whether one other table has just those of the ids that this key lacks. */
function hasComplement(id: Column, all: ReadonlySet<string>, { grids }: Catalog): boolean {
  const own = new Set(id.cells);
  return grids.some((grid) => {
    if (grid.raw.columns[0].cells.length !== all.size - own.size) return false;
    return soleKeyOf(grid)?.cells.every((cell) => all.has(cell) && !own.has(cell));
  });
}
