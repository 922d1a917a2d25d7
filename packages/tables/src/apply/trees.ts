import { InputError, quote } from "@orebac/model";
import { type Column, isNoValue, placeOf } from "../sheets/grid.js";
import { shownIn } from "./cells.js";

/**
 * For each row, its parent's row or -1, where a row's path starts with its parent's. With a separator, a path ends
 * only there, so `1/2` is not above `1/22`.
 * @throws InputError if two rows have one path.
 */
export function parentsByPath(column: Column, separator?: string): Int32Array {
  const trimmed = (cell: string): string =>
    separator && cell.endsWith(separator) ? cell.slice(0, -separator.length) : cell;
  const rows = new Map<string, number>();
  for (const [row, cell] of column.cells.entries()) {
    if (isNoValue(cell, column)) continue;
    if (rows.has(trimmed(cell)))
      throw new InputError(`two rows of the tree have the path ${quote(cell)}`, placeOf(column, row));
    rows.set(trimmed(cell), row);
  }
  const parents = new Int32Array(column.cells.length).fill(-1);
  for (const [path, row] of rows) {
    for (let end = path.length - 1; end >= 0 && parents[row] < 0; end--)
      if (!separator || path.startsWith(separator, end)) parents[row] = rows.get(path.slice(0, end)) ?? -1;
  }
  return parents;
}

/**
 * For each row, the row with the narrowest interval around its own, or -1. The last two columns are the ends of the
 * intervals, and any before them tell the trees apart.
 * @throws InputError if an interval is ill-formed, or two overlap.
 */
export function parentsByIntervals(columns: readonly Column[]): Int32Array {
  const [left, right] = columns.slice(-2);
  const scopes = columns.slice(0, -2);
  const numberAt = (column: Column, row: number): number =>
    Number(shownIn(column, column.cells[row]) || Number.NaN);
  const nodes = [...left.cells.keys()]
    .filter((row) => !isNoValue(left.cells[row], left))
    .map((row) => ({
      row,
      tree: JSON.stringify(scopes.map(({ cells }) => cells[row])),
      start: numberAt(left, row),
      end: numberAt(right, row),
    }))
    .sort((a, b) => (a.tree === b.tree ? a.start - b.start : a.tree < b.tree ? -1 : 1));
  const parents = new Int32Array(left.cells.length).fill(-1);
  const open: typeof nodes = [];
  for (const node of nodes) {
    const isClosed = (other: typeof node): boolean => other.tree !== node.tree || other.end < node.start;
    while (open.length > 0 && isClosed(open[open.length - 1])) open.pop();
    const parent = open.at(-1);
    const isNested = !parent || (parent.start < node.start && node.end < parent.end);
    if (!(node.start < node.end) || !isNested)
      throw new InputError(
        `${quote(left.heading)} and ${quote(right.heading)} are no interval of a nested set here`,
        placeOf(left, node.row),
      );
    parents[node.row] = parent?.row ?? -1;
    open.push(node);
  }
  return parents;
}
