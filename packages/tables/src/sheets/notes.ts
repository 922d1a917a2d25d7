import { countFilled, type Row } from "./sheet.js";

export interface BodyRow extends Row {
  readonly followsBlank: boolean;
}

/**
 * The last rows that are notes, or may be. A note stands apart, alone in its row or below a blank one, and what it
 * has in the column `key` is unlike the ids above it. A row with an id and nothing else is therefore no note.
 */
export function notesAmong(
  rows: readonly BodyRow[],
  key: number,
  width: number,
): { row: BodyRow; isSure: boolean }[] {
  const isLone = ({ cells }: Row): boolean => width > 1 && countFilled(cells) === 1;
  const loneFrom = rows.findLastIndex((row) => !isLone(row)) + 1;
  const gap = closingGapOf(rows, loneFrom);
  const start = Math.min(gap, loneFrom);
  if (start === 0 || start === rows.length) return [];
  const keyOf = ({ cells }: Row): string => cells[key] ?? "";
  const usual = new Set(rows.slice(0, start).flatMap((row) => traitsOf(keyOf(row))));
  return rows.slice(start).flatMap((row, i) => {
    const text = keyOf(row);
    if (traitsOf(text).every((trait) => usual.has(trait)) && text !== "") return [];
    const couldBeId = /^[\p{L}\p{N}_]\S*(?<![:.])$/u.test(text);
    if (isLone(row)) return { row, isSure: !couldBeId || start + i >= gap };
    const isFull = countFilled(row.cells) >= width;
    const isSure = text === "" ? !usual.has("") : text.endsWith(":") || (!couldBeId && !isFull);
    return couldBeId || (text === "" && !isSure) ? [] : { row, isSure };
  });
}

/** The first row after the blank one that ends the table. Blank rows all through a table end nothing. */
function closingGapOf(rows: readonly BodyRow[], loneFrom: number): number {
  const gap = rows.findIndex(({ followsBlank }, i) => followsBlank && i > 0);
  const rest = rows.slice(gap + 1, loneFrom);
  return gap < 0 || rest.length >= gap || rest.some(({ followsBlank }) => followsBlank) ? rows.length : gap;
}

/** The form of each word, as `Aa0` for `Doc12`, and whether there are several. */
function traitsOf(text: string): string[] {
  const forms = text
    .replace(/[^\P{L}\p{Lu}]+/gu, "a")
    .replace(/\p{Lu}+/gu, "A")
    .replace(/\p{N}+/gu, "0")
    .split(/\s+/);
  return forms.length > 1 ? [" ", ...forms] : forms;
}
