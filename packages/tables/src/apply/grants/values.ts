import { type CellValue, InputError, quote, type ValueMeaning } from "@orebac/model";
import { placeOf } from "../../acl/entries.js";
import { type Body, columnName } from "../../acl/shapes/body.js";

/** Takes time in proportion to the product of the lengths at worst, which a regular expression would not. */
function fitsGlob(text: string, pattern: string): boolean {
  let [at, next, star, resume] = [0, 0, -1, 0];
  while (at < text.length) {
    if (pattern[next] === "*") [star, resume] = [++next, at];
    else if (pattern[next] === "?" || pattern[next] === text[at]) [at, next] = [at + 1, next + 1];
    else if (star >= 0) [at, next] = [++resume, star];
    else return false;
  }
  return /^\**$/.test(pattern.slice(next));
}

/** Finds the entry for a cell: that of its own value, or else the first pattern that fits it. */
export function finderOf<T extends CellValue>(entries: readonly T[]): (cell: string) => T | undefined {
  const exact = new Map(entries.filter(({ isPattern }) => !isPattern).map((each) => [each.value, each]));
  const patterns = entries.filter(({ isPattern }) => isPattern);
  return (cell) =>
    exact.get(cell) ?? patterns.find(({ value }) => fitsGlob(cell.toLowerCase(), value.toLowerCase()));
}

/** What each value of a column means, by its code. @throws InputError for one that has no stated meaning. */
export function meaningsIn<M>(body: Body, column: number, meanings: readonly ValueMeaning<M>[]): M[] {
  const cells = body.columns[column];
  const find = finderOf(meanings);
  return cells.values.map((value) => {
    const meaning = find(value)?.meaning;
    if (meaning !== undefined) return meaning;
    throw new InputError(
      `the reading does not say what ${quote(value)} means under ${columnName(body, column)}`,
      placeOf(body, cells.rowOf(value)),
    );
  });
}
