import { isJsonObject, joinList, splitList } from "../../sheets/list-cell.js";
import { shownNumber } from "../../sheets/number-cell.js";
import type { Column } from "../table.js";

/** Whether two of the ids differ only in how a number is written, as `1` and `1.0` do. */
export function wouldMerge({ cells }: Column): boolean {
  return new Set(cells.map(shownNumber)).size < new Set(cells).size;
}

/** The column with whole numbers as a spreadsheet shows them, in lists too. The texts in `kept` stay. */
export function withShownNumbers(column: Column, kept: ReadonlySet<string>): Column {
  const shown = (text: string): string => (kept.has(text) ? text : shownNumber(text));
  const cells = column.cells.map((cell) => {
    if (!/\d\.\d/.test(cell) || kept.has(cell) || isJsonObject(cell)) return cell;
    const members = splitList(cell);
    if (members.every((member) => shown(member) === member)) return cell;
    return column.isSet ? JSON.stringify(members.map(shown)) : joinList(members.map(shown));
  });
  return cells.every((cell, row) => cell === column.cells[row]) ? column : { ...column, cells };
}
