import { type Diagnostic, quote } from "@orebac/model";
import { headerOf, isIdHeading } from "./header.js";
import { type BodyRow, notesAmong } from "./notes.js";
import { shownNumber } from "./number-cell.js";
import { countFilled, headOf, type Row, type Sheet } from "./sheet.js";

const COMMENT = /^(#|\/\/|--)/;
/** What data frames put above their row numbers. */
const NO_HEADING = /^(|Unnamed: ?\d+(\.\d+)?|\.\.\.\d+)$/;

/** The sheet without what surrounds its table: comments above, row numbers beside, and notes below. */
export function withoutMargins(sheet: Sheet, warnings: Diagnostic[]): { sheet: Sheet; isChanged: boolean } {
  if (isBare(sheet)) return { sheet, isChanged: false };
  const all = filledRowsOf(sheet);
  const rows = all.slice(countComments(all));
  const header = headerOf(headOf(sheetOf(sheet, rows)), sheet.name);
  if (!header) return { sheet, isChanged: false };
  const below = rows.filter(({ line }) => line > header.line);
  const notes = notesAmong(below, keyColumnOf(header, sheet.name), countFilled(header.cells));
  for (const { row, isSure } of notes) {
    const text = quote(row.cells.filter(Boolean).join(", "));
    const message = isSure
      ? `${text} is taken for a note under the table, and is left out`
      : `${text} is read as a row: remove it if it is a note`;
    warnings.push({ message, at: { file: sheet.file, line: row.line } });
  }
  const dropped = new Set(notes.filter(({ isSure }) => isSure).map(({ row }) => row));
  const body = below.filter((row) => !dropped.has(row));
  const numbering = rowNumberColumns(header, body);
  const table = [header, ...body].map((row) =>
    numbering.length === 0
      ? row
      : { ...row, cells: row.cells.map((cell, i) => (numbering.includes(i) ? "" : cell)) },
  );
  const title = rows.filter(({ line }) => line < header.line);
  const isChanged = rows.length < all.length || dropped.size > 0 || numbering.length > 0;
  return { sheet: sheetOf(sheet, [...title, ...table]), isChanged };
}

/** Whether the table fills the sheet. This holds no rows, as the search for margins must. */
function isBare(sheet: Sheet): boolean {
  const head = headOf(sheet);
  const header = headerOf(head, sheet.name);
  if (!header || COMMENT.test(head[0].cells[0]) || NO_HEADING.test(header.cells[0])) return false;
  let [hasGap, isAfterBlank, lastWidth] = [false, false, 0];
  sheet.forEachRow((cells) => {
    const width = countFilled(cells);
    hasGap ||= isAfterBlank && width > 0;
    isAfterBlank = width === 0;
    lastWidth = width || lastWidth;
  });
  return !hasGap && (lastWidth > 1 || countFilled(header.cells) === 1);
}

function filledRowsOf(sheet: Sheet): BodyRow[] {
  const rows: BodyRow[] = [];
  let followsBlank = false;
  sheet.forEachRow((cells, line) => {
    const isBlank = countFilled(cells) === 0;
    if (!isBlank) rows.push({ cells, line, followsBlank });
    followsBlank = isBlank;
  });
  return rows;
}

function sheetOf({ name, file, errorCells }: Sheet, rows: readonly Row[]): Sheet {
  return {
    name,
    file,
    errorCells,
    forEachRow(visit, most): void {
      for (const { cells, line } of rows.slice(0, most)) visit(cells as string[], line);
    },
  };
}

/** A header may start like a comment, as `#,name` and `# id,name` do. */
function countComments(rows: readonly Row[]): number {
  const count = rows.findIndex(({ cells }) => !COMMENT.test(cells[0]));
  if (count <= 0) return 0;
  const headerAt = rows
    .slice(0, count)
    .findLastIndex(({ cells }) => /^#\s?\S*$/.test(cells[0]) && hasWidthOf(cells, rows[count]));
  return headerAt < 0 ? count : headerAt;
}

function hasWidthOf(cells: readonly string[], row: Row): boolean {
  return countFilled(cells) >= Math.max(2, countFilled(row.cells)) || isIdHeading(cells[0], "");
}

function keyColumnOf({ cells }: Row, tableName: string): number {
  const named = cells.findIndex((heading) => isIdHeading(heading, tableName));
  return Math.max(0, named >= 0 ? named : cells.findIndex((heading) => !NO_HEADING.test(heading)));
}

/** They come before every column that has a heading. */
function rowNumberColumns(header: Row, body: readonly Row[]): number[] {
  const unnamed = Math.max(
    0,
    header.cells.findIndex((heading) => !NO_HEADING.test(heading)),
  );
  return [...Array(unnamed).keys()].filter((i) =>
    body.every(({ cells }) => /^\d+$/.test(shownNumber(cells[i] ?? ""))),
  );
}
