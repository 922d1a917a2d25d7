import { parseAddress } from "./address.js";
import type { Grid } from "./grid.js";

/** The part of a merged range that lies within the grid. Its bounds are inclusive. */
interface Range {
  readonly name: string;
  readonly text: string;
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** Where a sheet has values of its own, before any is copied. */
interface Outline {
  /** For each column, the first row with a value: its heading. */
  readonly first: readonly number[];
  readonly last: readonly number[];
  /** For each row, the nearest blank one at or above it, or -1. */
  readonly blankAbove: Int32Array;
}

/** The names of the ranges whose reading a user should check. */
export interface MergeDoubts {
  /** Those with other values under the one that is shown. */
  readonly covering: readonly string[];
  /** Those that could be data, and were taken for a note or total. */
  readonly notes: readonly string[];
}

/**
 * Gives a merged range's value to each of its cells that is a cell of the table. Ranges also serve for layout, so a
 * value is not copied into a row that has nothing of its own, nor across from a title, heading or note.
 */
export function fillMergedRanges(grid: Grid, names: ReadonlySet<string>): MergeDoubts {
  const ranges = [...names].map((name) => rangeOf(name, grid)).filter(({ text }) => text !== "");
  if (ranges.length === 0) return { covering: [], notes: [] };
  checkApart(ranges, grid);
  const covering = ranges.filter((range) => clearCovered(range, grid));
  const outline = outlineOf(grid);
  for (const range of ranges) fill(range, [range.left], outline, grid);

  const wide = ranges.filter(
    (range) => headedColumns(range, outline).length > 0 && !isAloneInRows(range, grid),
  );
  const notes = new Set(wide.filter((range) => isFootnote(range, outline, grid)));
  for (const range of wide) if (!notes.has(range)) fill(range, headedColumns(range, outline), outline, grid);
  return { covering: covering.map(({ name }) => name), notes: [...notes].map(({ name }) => name) };
}

function rangeOf(name: string, grid: Grid): Range {
  const [start, end = start] = name.split(":").map(parseAddress);
  const top = Math.min(start.row, end.row);
  const left = Math.min(start.column, end.column);
  const bottom = Math.min(Math.max(start.row, end.row), grid.height - 1);
  const right = Math.min(Math.max(start.column, end.column), grid.width - 1);
  return { name, text: grid.get(top, left), top, left, bottom, right };
}

/** Ranges that overlap give a cell two values. Without them, all the work here is bounded by the grid's size. */
function checkApart(ranges: readonly Range[], { height, width }: Grid): void {
  const isMerged = new Uint8Array(height * width);
  for (const { name, top, left, bottom, right } of ranges) {
    for (let row = top; row <= bottom; row++) {
      const cells = isMerged.subarray(row * width + left, row * width + right + 1);
      if (cells.includes(1)) throw new Error(`the merged cells ${name} overlap others`);
      cells.fill(1);
    }
  }
}

/** Empties all cells but the first, which is the one shown. Tells whether any had another value. */
function clearCovered({ text, top, left, bottom, right }: Range, grid: Grid): boolean {
  let differs = false;
  for (let row = top; row <= bottom; row++) {
    for (let column = row === top ? left + 1 : left; column <= right; column++) {
      const covered = grid.get(row, column);
      if (covered === "") continue;
      differs ||= covered !== text;
      grid.set(row, column, "");
    }
  }
  return differs;
}

function outlineOf(grid: Grid): Outline {
  const first = new Array<number>(grid.width).fill(grid.height);
  const last = new Array<number>(grid.width).fill(-1);
  const blankAbove = new Int32Array(grid.height);
  let blank = -1;
  for (let row = 0; row < grid.height; row++) {
    let isBlank = true;
    for (let column = 0; column < grid.width; column++) {
      if (grid.get(row, column) === "") continue;
      isBlank = false;
      first[column] = Math.min(first[column], row);
      last[column] = row;
    }
    if (isBlank) blank = row;
    blankAbove[row] = blank;
  }
  return { first, last, blankAbove };
}

function fill({ text, top, bottom }: Range, columns: readonly number[], outline: Outline, grid: Grid): void {
  for (let row = top; row <= bottom; row++)
    if (outline.blankAbove[row] !== row) for (const column of columns) grid.set(row, column, text);
}

/** The range's further columns that have a heading above it. A title has none, nor has a column that is merely wide. */
function headedColumns({ top, left, right }: Range, { first }: Outline): number[] {
  const columns: number[] = [];
  for (let column = left + 1; column <= right; column++) if (first[column] < top) columns.push(column);
  return columns;
}

/** As a subtitle, a section's heading or a note is. */
function isAloneInRows({ top, left, bottom }: Range, grid: Grid): boolean {
  for (let row = top; row <= bottom; row++)
    for (let column = 0; column < grid.width; column++)
      if (column !== left && grid.get(row, column) !== "") return false;
  return true;
}

/** Below all values of its columns, and either set off by a blank row or in the place of a row's name, as "Total" is. */
function isFootnote(range: Range, outline: Outline, grid: Grid): boolean {
  const { top, left } = range;
  const end = headedColumns(range, outline).reduce((row, column) => Math.max(row, outline.last[column]), 0);
  if (end > top) return false;
  if (outline.blankAbove[top] > end) return true;
  for (let column = left - 1; column >= 0; column--) if (grid.get(top, column) !== "") return false;
  return true;
}
