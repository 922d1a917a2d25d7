import { nameKey, wordsOf } from "../names.js";
import { countFilled, type Row } from "./sheet.js";

/** `id`, or `user_id` in the table `users`. */
export function isIdHeading(heading: string, tableName: string): boolean {
  const words = wordsOf(heading);
  if (/^(id|uuid|guid|identifier)$/.test(words.join(""))) return true;
  const stem = words.join("").replace(/id$/, "");
  return stem !== words.join("") && nameKey(stem) === nameKey(tableName);
}

/** The row that names an id column or, failing that, the first that is as full as most. Rows above it are a title. */
export function headerOf(head: readonly Row[], name: string): Row | undefined {
  const widths = head.map(({ cells }) => countFilled(cells));
  const usual = widths.toSorted((a, b) => a - b)[widths.length >>> 1];
  const full = head.findIndex(
    ({ cells }, i) => widths[i] + Number(cells[0] === "") >= usual && widths[i] >= Math.min(2, usual),
  );
  const top = head.slice(0, Math.max(full + 2, 5));
  const having = (test: (cell: string) => boolean): Row | undefined =>
    top.find(({ cells }) => cells.some(test));
  return (
    having((cell) => isIdHeading(cell, name)) ??
    having((cell) => /^\p{L}+(_id|Id|ID)$/u.test(cell)) ??
    head[full]
  );
}
