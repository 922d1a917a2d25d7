import { InputError, quote } from "@orebac/model";
import { placeOf } from "../../acl/entries.js";
import { type Body, columnName } from "../../acl/shapes/body.js";
import { isBlank } from "./columns.js";

const YEAR_FIRST = /^(\d{4})(?:[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d))(?!\d)/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})(?!\d)/;
const SINCE_1970 = /^\d{9,10}(\d{3})?$/;
/** Where a date cannot be empty, systems write the first that they can hold. */
const NO_DAY = /^(0$|000[01]-0|(1753|1900|1970)-01-01|1899-12-3|never$|-?infinity$)/i;

export function isNoDay(cell: string): boolean {
  return isBlank(cell) || NO_DAY.test(cell);
}

/** The days that a cell may mean, as 2025-03-04: none, one, or that with the day first and that with the month first. */
export function daysIn(cell: string): (string | undefined)[] {
  const dayOf = (year: string, month: string, day: string): string | undefined =>
    Number(month) >= 1 && Number(month) <= 12 && Number(day) >= 1 && Number(day) <= 31
      ? `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`
      : undefined;
  if (SINCE_1970.test(cell))
    return [new Date(Number(cell) * (cell.length > 10 ? 1 : 1000)).toISOString().slice(0, 10)];
  const iso = YEAR_FIRST.exec(cell);
  if (iso) return [dayOf(iso[1], iso[2] ?? iso[4], iso[3] ?? iso[5])];
  const [, one, mark, other, year] = YEAR_LAST.exec(cell) ?? [];
  if (year === undefined) return [];
  return mark === "." ? [dayOf(year, other, one)] : [dayOf(year, other, one), dayOf(year, one, other)];
}

/**
 * Whether each value of a column of dates passes, by its code. One with no day does.
 * @throws InputError for a cell that is no date, or whose answer depends on an order that the column does not show.
 */
export function daysPassing(body: Body, column: number, passes: (day: string) => boolean): boolean[] {
  const cells = body.columns[column];
  const days = cells.values.map(daysIn);
  const orders = [0, 1].filter((order) => days.every((each) => each.length < 2 || each[order] !== undefined));
  return cells.values.map((cell, code) => {
    if (isNoDay(cell)) return true;
    const meant = (days[code].length < 2 ? days[code] : orders.map((order) => days[code][order])).filter(
      (day) => day !== undefined,
    );
    const answers = new Set(meant.map(passes));
    if (answers.size === 1) return answers.has(true);
    const fault = answers.size === 0 ? "is no date" : "may have the day or the month first";
    throw new InputError(
      `${quote(cell)} under ${columnName(body, column)} ${fault}: write dates as 2025-03-04`,
      placeOf(body, cells.rowOf(cell)),
    );
  });
}
