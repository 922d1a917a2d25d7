import type { FieldSource, Location } from "@orebac/model";
import { idsOf, rowsById } from "../apply/keys.js";
import { camelCase, stemOf, wordsOf } from "../names.js";
import { isNoValue, type Column as RawColumn, type Grid as RawGrid } from "../sheets/grid.js";
import { isIdHeading } from "../sheets/header.js";
import type { Sheet } from "../sheets/sheet.js";
import type { Shelf } from "../sheets/shelf.js";

/** A column as a proposal sees it: one of the table's own, or one that it has worked out. */
export interface Column extends RawColumn {
  /** How a reading gets the same cells. */
  readonly source: FieldSource;
  /** Known to hold sets, whatever its cells look like. */
  readonly isSet?: boolean;
  /** If a link table gave it, the column there that the members come from. Its heading may name their table. */
  readonly members?: Column;
  /** The name of that link table, and the names that it would have liked for the field. */
  readonly link?: { readonly table: string; readonly names: readonly string[] };
  /** If its cells were taken for lists, the column before that. */
  readonly unsplit?: Column;
  /** The column before its numbers or dates were respelt. A category that is stated or declared keeps those texts. */
  readonly asWritten?: Column;
  /** Known to hold one value in a cell, whatever it looks like. */
  readonly isSingle?: boolean;
  /** The name of the table that it is known to refer to, or null if it is known to refer to none. */
  readonly target?: string | null;
  /** A schema declares that target, so it is no guess. */
  readonly isForeignKey?: boolean;
  /** It is the part of a reference to several tables that goes to one of them. */
  readonly isBranch?: boolean;
  /** Why it gives no field, unless a reading asks for one. */
  readonly whyLeftOut?: string;
  /** As a key, it gives each repeat a number. */
  readonly isNumbered?: boolean;
}

export interface Grid extends RawGrid {
  readonly columns: readonly Column[];
  readonly sheet: Sheet;
  readonly raw: RawGrid;
  readonly isVerbatim: boolean;
  /** The ids, where they are settled. Unless this is one of the columns, all of those give fields. */
  readonly id?: Column;
}

/** The instances of one class. */
export interface Table extends Grid {
  readonly className: string;
  readonly id: Column;
  /** The row of each id. */
  readonly ids: ReadonlyMap<string, number>;
  /** All but the id's. Link tables and forms add to them. */
  readonly columns: Column[];
}

/** @throws InputError if the sheet is no sound table. */
export function gridOf(sheet: Sheet, shelf: Shelf, isVerbatim: boolean): Grid {
  const raw = shelf.gridOf(sheet, isVerbatim);
  const columns = raw.columns.map((column) => ({ ...column, source: { columns: [column.heading] } }));
  return { ...raw, columns, sheet, raw, isVerbatim };
}

export function isUnique({ cells }: Pick<Column, "cells">): boolean {
  return !cells.includes("") && new Set(cells).size === cells.length;
}

/** The different texts of the cells that have a value. */
export function distinctIn(column: RawColumn): string[] {
  return [...new Set(column.cells)].filter((cell) => !isNoValue(cell, column));
}

/** The key that these columns of the table's own make. */
export function keyColumn(
  { raw }: Grid,
  key: readonly string[],
  isNumbered?: boolean,
  statedAt?: Location,
): Column {
  const [{ at, lines }] = raw.columns;
  const heading = key.join(" and ") || "their lines";
  return {
    heading,
    at,
    lines,
    cells: idsOf(raw, { key, isNumbered }, statedAt),
    source: { columns: key },
    isNumbered,
  };
}

/** The table's own columns that some others are made of. */
export function headingsBehind(parts: readonly Column[]): string[] {
  const all = parts.flatMap(({ source }) => [
    ...(source.where ?? []).map(({ column }) => column),
    ...source.columns,
  ]);
  return [...new Set(all)];
}

/** A table that relates others, with further columns, is keyed by the first few together. */
function combinedKey(grid: Grid): Column | undefined {
  for (let count = 2; count <= Math.min(4, grid.columns.length); count++) {
    const key = keyColumn(grid, headingsBehind(grid.columns.slice(0, count)));
    if (isUnique(key)) return key;
  }
  return undefined;
}

/** When `deleted_at` was set hardly matters, but whether it is may. `none` are further texts for no time. */
export function presenceOf(column: Column, none?: readonly string[]): Column {
  const { unknownRows } = column;
  const { separator: _, by: __, ...source } = column.source;
  const cells = (column.unsplit ?? column).cells.map((cell, row) =>
    unknownRows?.has(row) ? "" : String(!isNoValue(cell, column) && !none?.includes(cell)),
  );
  return {
    heading: camelCase(["has", ...wordsOf(column.heading)]),
    at: column.at,
    lines: column.lines,
    cells,
    unknownRows,
    source: { ...source, syntax: "presence", ...(none && { none }) },
  };
}

/** The one column that tells the rows apart, if there is one. */
export function idColumnOf({ name, columns }: Grid): Column | undefined {
  const named = columns.filter(({ heading }) => isIdHeading(heading, name));
  return (
    named.find(({ heading }) => stemOf(heading).join() === "id") ??
    named[0] ??
    columns.slice(0, 1).find(isUnique) ??
    columns.find((column) => /(key|code|name|login)$/i.test(column.heading) && isUnique(column))
  );
}

/** @throws InputError if an id is empty or repeats. */
export function tableOf(grid: Grid, className: string, holdsTimes: (column: Column) => boolean): Table {
  const id = grid.id ?? idColumnOf(grid) ?? combinedKey(grid) ?? keyColumn(grid, []);
  const flagsOf = (column: Column): Column[] => {
    if (column.source.columns.length > 1 || !holdsTimes(column)) return [];
    return [presenceOf(column)].filter(({ cells }) => cells.some((cell) => cell !== cells[0]));
  };
  return {
    ...grid,
    className,
    id,
    ids: rowsById(id.cells, id.heading, id),
    columns: grid.columns.filter((column) => column !== id).flatMap((column) => [column, ...flagsOf(column)]),
  };
}
