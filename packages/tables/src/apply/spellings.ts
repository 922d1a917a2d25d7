import { InputError, quote } from "@orebac/model";

export const DATE_ORDERS = ["day-first", "month-first", "year-first"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];
export type Spelling = DateOrder | "thousands";

/** Digits in groups of three, with the same mark between all. */
export const GROUPED: RegExp = /^-?[1-9]\d{0,2}([,.'’ \u00a0\u202f])\d{3}(?:\1\d{3})*$/;
const ISO_DATE = /^\d{4}-\d\d-\d\d$/;
const DATE_PARTS = /^(\d{1,4}|[a-z]{3,9})(?:[/-]|\. ?| )(\d{1,2}|[a-z]{3,9})(?:[/-]|[.,] ?| )(\d{1,4})$/i;
const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);

/** A whole number in plain digits, or a date as 2021-03-14. @throws InputError, with no place, if it is not so spelt. */
export function respelt(cell: string, spelling: Spelling): string {
  const plain = spelling === "thousands" ? plainNumber(cell) : plainDate(cell, spelling);
  if (plain !== undefined) return plain;
  const expected =
    spelling === "thousands" ? "a whole number such as 1,200" : `a ${spelling} date with a full year`;
  throw new InputError(`expected ${expected}, not ${quote(cell)}`);
}

export function plainNumber(cell: string): string | undefined {
  if (GROUPED.test(cell)) return cell.replace(/[^\d-]/g, "");
  return /^-?(0|[1-9]\d*)$/.test(cell) ? cell : undefined;
}

export function plainDate(cell: string, order: DateOrder): string | undefined {
  const own = ISO_DATE.test(cell) ? "year-first" : order;
  const [, a, b, c] = DATE_PARTS.exec(cell) ?? [];
  if (a === undefined) return undefined;
  const [year, month, day] = { "day-first": [c, b, a], "month-first": [c, a, b], "year-first": [a, b, c] }[
    own
  ];
  const number = Number(month) || MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1;
  const date = `${year}-${String(number).padStart(2, "0")}-${day.padStart(2, "0")}`;
  // The 31st of a short month parses, as a day of the next.
  return ISO_DATE.test(date) && new Date(date).toJSON()?.startsWith(date) ? date : undefined;
}
