import type { GrantsReading } from "@orebac/model";
import type { Body } from "../../acl/shapes/body.js";
import { Coded } from "../../sheets/coded.js";
import { columnOf } from "./columns.js";
import { daysPassing } from "./days.js";
import { finderOf } from "./values.js";

/** In these columns, an empty cell repeats the one above. */
export function filledDown(body: Body, names: readonly string[] = []): Body {
  const filled = names.map((name) => columnOf(body, name));
  const fill = (cells: Coded): Coded => {
    let above = "";
    return Coded.from(cells.length, (row) => (above = cells.at(row) || above));
  };
  return { ...body, columns: body.columns.map((cells, i) => (filled.includes(i) ? fill(cells) : cells)) };
}

/** Tells the rows that pass a reading's filters, if it has any. @throws InputError for a cell that is no date. */
export function filterOf(
  body: Body,
  { where = [], period }: Pick<GrantsReading, "where" | "period">,
): ((row: number) => boolean) | undefined {
  const tests = where.map(({ column, values, isNegated = false }) => {
    const cells = body.columns[columnOf(body, column)];
    const find = finderOf(values);
    return { cells, passes: cells.values.map((cell) => (find(cell) === undefined) === isNegated) };
  });
  const addLimit = (name: string, holds: (day: string) => boolean): void => {
    const column = columnOf(body, name);
    tests.push({ cells: body.columns[column], passes: daysPassing(body, column, holds) });
  };
  if (period?.from !== undefined) addLimit(period.from, (day) => day <= period.day);
  if (period?.until !== undefined) addLimit(period.until, (day) => day >= period.day);
  if (tests.length === 0) return undefined;
  return (row) => tests.every(({ cells, passes }) => passes[cells.codeAt(row)]);
}

/** The rows that a reading is about: filled down, and then filtered. */
export function rowsRead(given: Body, reading: Pick<GrantsReading, "fillDown" | "where" | "period">): Body {
  const body = filledDown(given, reading.fillDown);
  const passes = filterOf(body, reading);
  if (!passes) return body;
  const rows = Array.from(body.lines, (_, row) => row).filter(passes);
  return {
    ...body,
    columns: body.columns.map((cells) => cells.pick(rows)),
    lines: rows.map((row) => body.lines[row]),
  };
}
