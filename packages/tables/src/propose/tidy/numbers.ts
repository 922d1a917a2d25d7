import { isJsonObject, joinList, splitList } from "../../sheets/list-cell.js";
import { shownNumber } from "../../sheets/number-cell.js";
import type { Column } from "../table.js";

/** A number's end whose fraction is nought, or that has an exponent. Times and addresses rarely have one. */
const MAY_BE_WHOLE = /\d\.(0+(?![\w.])|\d+E)/;

/** Whether two of the ids differ only in how a number is written, as `1` and `1.0` do. */
export function wouldMerge({ cells }: Column): boolean {
  if (cells.every((cell) => shownNumber(cell) === cell)) return false;
  return new Set(cells.map(shownNumber)).size < new Set(cells).size;
}

/** The column with whole numbers as a spreadsheet shows them, in lists too. The texts in `kept` stay. */
export function withShownNumbers(column: Column, kept: Pick<ReadonlySet<string>, "has">): Column {
  const shown = (text: string): string => {
    const number = shownNumber(text);
    return number === text || kept.has(text) ? text : number;
  };
  if (!column.cells.some((cell) => MAY_BE_WHOLE.test(cell))) return column;
  const cells = column.cells.map((cell) => {
    if (!MAY_BE_WHOLE.test(cell) || isJsonObject(cell)) return cell;
    const members = splitList(cell);
    if (members.every((member) => shown(member) === member) || kept.has(cell)) return cell;
    return column.isSet ? JSON.stringify(members.map(shown)) : joinList(members.map(shown));
  });
  return cells.every((cell, row) => cell === column.cells[row]) ? column : { ...column, cells };
}
