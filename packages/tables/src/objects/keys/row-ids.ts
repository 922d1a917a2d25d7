import { endsInId, stemOf } from "../../names.js";
import { type Column, type Grid, idColumnOf, isIdHeading, isUnique, joined } from "../table.js";
import { namesPerson, personhoodOf } from "../vocabulary.js";
import type { Catalog } from "./catalog.js";
import { columnsHeaded } from "./foreign-keys.js";

/** The grid with its ids settled, if it declares them or relates other tables. No reference is lost to the id. */
export function withIds(grid: Grid, catalog: Catalog): Grid {
  if (grid.id) return grid;
  const isReference = (column: Column): boolean => refersToOther(column, grid, catalog);
  const declared = columnsHeaded(grid, grid.schema?.primaryKey);
  if (declared)
    return {
      ...grid,
      id: declared.length === 1 && !isReference(declared[0]) ? declared[0] : keyOf(declared),
    };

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

/** The columns together, with a number after each repeat. */
function keyOf(parts: readonly Column[]): Column {
  const key = joined(parts);
  const taken = new Set<string>();
  const cells = key.cells.map((cell, row) => {
    if (cell !== "" && taken.size < taken.add(cell).size) return cell;
    const id = `${cell}#${row + 1}`;
    taken.add(id);
    return id;
  });
  return { ...key, cells };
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
