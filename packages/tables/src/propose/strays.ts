import type { Location } from "@orebac/model";
import { placeOf } from "../sheets/grid.js";
import type { Directory } from "./directory.js";
import type { Column, Table } from "./table.js";

/** Rows that were deleted leave up to this share of a column's references behind. With more, the guess was wrong. */
const FEW = 0.2;

export interface Strays {
  readonly first: string;
  readonly at: Location;
  readonly areFew: boolean;
}

/**
 * The values of a guessed reference that name no row of its tables. A declared key is no guess, and `--skip-unknown`
 * provides for such values, so then there are none.
 */
export function straysOf(column: Column, tables: readonly Table[], directory: Directory): Strays | undefined {
  const { isForeignKey } = column.members ?? column;
  if (isForeignKey || column.source.by || directory.skipsUnknown) return undefined;
  const isStray = (text: string): boolean =>
    !/^(0|-1)$/.test(text) &&
    !directory.isPlaceholder(text) &&
    directory.find(text, column, tables).length === 0;
  const strays = new Set([...directory.allValuesOf(column)].filter(isStray));
  if (strays.size === 0) return undefined;
  const lists = column.cells.map((cell) => directory.valuesOf(cell, column));
  const row = lists.findIndex((list) => list.some((text) => strays.has(text)));
  const all = lists.flat();
  const count = all.filter((text) => strays.has(text)).length;
  return {
    first: lists[row].find((text) => strays.has(text)) as string,
    at: placeOf(column, row),
    // A type beside each value says more for a reference than any count does against it.
    areFew: column.isBranch === true || count <= Math.max(1, FEW * all.length),
  };
}
