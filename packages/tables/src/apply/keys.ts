import { type ClassSource, type Location, Problems, quote } from "@orebac/model";
import { type Column, type Grid, placeOf } from "../sheets/grid.js";
import { shownNumber } from "../sheets/number-cell.js";
import { columnOf } from "../sheets/shelf.js";

/** A key's cells with whole numbers as a spreadsheet shows them, unless two would then be one, as `1` and `1.0`. */
export function keyCells({ cells, showsNumbers }: Column): readonly string[] {
  if (!showsNumbers || cells.every((cell) => shownNumber(cell) === cell)) return cells;
  const shown = cells.map(shownNumber);
  return new Set(shown).size < new Set(cells).size ? cells : shown;
}

/** The id of each row. `at` is the statement that has the key. @throws InputError for a column that is not there. */
export function idsOf(grid: Grid, { key = [], isNumbered }: ClassSource, at?: Location): readonly string[] {
  if (key.length === 0) return grid.columns[0].lines.map((line) => `line${line}`);
  const parts = key.map((heading) => keyCells(columnOf(grid, heading, at)));
  const ids =
    parts.length === 1 ? parts[0] : parts[0].map((_, row) => parts.map((cells) => cells[row]).join("/"));
  if (!isNumbered) return ids;
  const taken = new Set<string>();
  return ids.map((text, row) => {
    const id = text === "" || taken.has(text) ? `${text}#${row + 1}` : text;
    taken.add(id);
    return id;
  });
}

/** The row of each id. `heading` is what messages call the key. @throws InputError for one that is empty or repeats. */
export function rowsById(
  ids: readonly string[],
  heading: string,
  column: Pick<Column, "at" | "lines">,
  isInstance: (row: number) => boolean = () => true,
): Map<string, number> {
  const problems = new Problems();
  const rows = new Map<string, number>();
  for (let row = 0; row < ids.length; row++) {
    if (!isInstance(row)) continue;
    const id = ids[row];
    const twin = rows.get(id);
    if (id === "") problems.add(`the id, in column ${quote(heading)}, is empty`, placeOf(column, row));
    else if (twin === undefined) rows.set(id, row);
    else
      problems.add(`duplicate id ${quote(id)}: line ${column.lines[twin]} has it too`, placeOf(column, row));
  }
  problems.throwIfAny();
  return rows;
}
