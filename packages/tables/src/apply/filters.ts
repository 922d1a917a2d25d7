import type { Location, RowFilter } from "@orebac/model";
import { asBoolean } from "@orebac/model/internal";
import { type Column, type Grid, isNoValue } from "../sheets/grid.js";
import { columnOf } from "../sheets/shelf.js";
import { shownIn } from "./cells.js";

/** Gives the table that a reading names. */
export type GridFinder = (table: string) => Grid;

export interface RowTest {
  passes(row: number): boolean;
  /** Whether the row might pass, were its cells known. */
  isInDoubt(row: number): boolean;
}

/** `at` is the statement that has the filters. @throws InputError for a table or column that is not there. */
export function rowTest(grid: Grid, filters: readonly RowFilter[], find: GridFinder, at?: Location): RowTest {
  const tests = filters.map((filter) => {
    const column = columnOf(grid, filter.column, at);
    const wanted = new Set(valuesOf(filter, find, at).map((value) => spelling(value, column)));
    const passes = (row: number): boolean =>
      !column.unknownRows?.has(row) && wanted.has(spelling(column.cells[row], column));
    return { passes, isUnknown: (row: number): boolean => column.unknownRows?.has(row) === true };
  });
  return {
    passes: (row) => tests.every((test) => test.passes(row)),
    isInDoubt: (row) =>
      tests.some((test) => test.isUnknown(row)) &&
      tests.every((test) => test.passes(row) || test.isUnknown(row)),
  };
}

function valuesOf({ values = [], lookup }: RowFilter, find: GridFinder, at?: Location): readonly string[] {
  if (!lookup) return values;
  const grid = find(lookup.table);
  const { passes } = rowTest(grid, lookup.where, find, at);
  return columnOf(grid, lookup.column, at).cells.filter((_, row) => passes(row));
}

/** Equal for the ways in which one value may be written. */
function spelling(text: string, column: Column): string {
  if (isNoValue(text, column)) return "";
  return column.kind === "boolean" ? asBoolean(text) : shownIn(column, text);
}
