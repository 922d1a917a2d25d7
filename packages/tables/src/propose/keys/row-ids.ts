import { endsInId, stemOf } from "../../names.js";
import { isIdHeading } from "../../sheets/header.js";
import { type Column, type Grid, headingsBehind, idColumnOf, isUnique, keyColumn } from "../table.js";
import { namesPerson, personhoodOf } from "../vocabulary.js";
import type { Catalog } from "./catalog.js";
import { columnsHeaded } from "./foreign-keys.js";

/** A declared key is never overruled. If it is a reference too, that stays a field. */
export function withDeclaredIds(grid: Grid, catalog: Catalog): Grid {
  const declared = columnsHeaded(grid, grid.schema?.primaryKey);
  if (grid.id || !declared) return grid;
  if (declared.length === 1 && !refersToOther(declared[0], grid, catalog))
    return { ...grid, id: declared[0] };
  // A "/" in a part could make two keys alike.
  const key = keyColumn(grid, headingsBehind(declared));
  return { ...grid, id: isUnique(key) ? key : keyColumn(grid, key.source.columns, true) };
}

/** The grid with its ids settled, if it relates other tables. No reference is lost to the id. */
export function withIds(grid: Grid, catalog: Catalog): Grid {
  if (grid.id) return grid;
  const isReference = (column: Column): boolean => refersToOther(column, grid, catalog);
  const keyOf = (parts: readonly Column[]): Column => keyColumn(grid, headingsBehind(parts), true);
  const guess = idColumnOf(grid);
  const isOwn = guess && (!isReference(guess) || (isIdHeading(guess.heading, grid.name) && isUnique(guess)));
  if (isOwn) return grid.schema && !isUnique(guess) ? { ...grid, id: keyOf([guess]) } : grid;
  const references = grid.columns.filter((column) => endsInId(column.heading) || isReference(column));
  const isReferredTo = (): boolean =>
    catalog.grids.some(
      (other) =>
        other !== grid &&
        other.columns.some(
          ({ heading, target }) => target === grid.name || catalog.namedBy(heading) === grid,
        ),
    );
  if (guess && isUnique(guess) && (references.length < 2 || isReferredTo()))
    return { ...grid, id: keyOf([guess]) };
  if (references.length >= 2) return { ...grid, id: keyOf(references) };
  return grid.schema && !guess ? { ...grid, id: keyOf(grid.columns) } : grid;
}

/** By its declaration, or because its heading suggests another table that has all its values. */
function refersToOther(column: Column, home: Grid, catalog: Catalog): boolean {
  if (column.target !== undefined) return column.target !== null;
  if (stemOf(column.heading).join() === "id") return false;
  const named = catalog.namedBy(column.heading);
  const own = personhoodOf(home);
  const people = namesPerson(column.heading)
    ? catalog.grids.filter((other) => personhoodOf(other) > own)
    : [];
  const suggested = named && named !== home ? [named] : people;
  return suggested.some((other) => {
    const ids = new Set(idColumnOf(other)?.cells);
    return column.cells.every((cell) => ids.has(cell));
  });
}
