import { type Diagnostic, InputError, type Location, quote } from "@orebac/model";
import { Coded } from "../../sheets/coded.js";
import { countFilled, extentOf, isComment, type Row, type Sheet } from "../../sheets/sheet.js";

/** The rows of an ACL under its header, by column. */
export interface Body {
  readonly file: string;
  /** Of the header, or else of the first row. */
  readonly at: Location;
  readonly hasHeader: boolean;
  /** One for each column; empty where there is none. */
  readonly headings: readonly string[];
  readonly columns: readonly Coded[];
  readonly lines: ArrayLike<number>;
  readonly warnings: readonly Diagnostic[];
}

const MAX_CELLS = 200_000_000;
const ROW_COUNT = /^\(\d+ rows?( affected)?\)$/;

/** @throws InputError if the rows and columns are too many to hold. */
export function readBody(sheet: Sheet, head: readonly Row[], header: Row | undefined): Body {
  const { file } = sheet;
  const first = header ?? head.find(({ cells }) => countFilled(cells) > 1 && !isComment(cells)) ?? head[0];
  const start = first?.line ?? 1;
  const headings = header?.cells.slice(0, extentOf(header.cells)) ?? [];
  const plain = first && plainRows(sheet, first, header && headings);
  const { columns, lines, notes } = plain ?? anyRows(sheet, start, header && headings);
  const titles = header ? [] : head.filter(({ cells, line }) => line < start && !isComment(cells));
  return {
    file,
    at: { file, line: start },
    hasHeader: header !== undefined,
    headings: columns.map((_, i) => headings[i] ?? ""),
    columns,
    lines,
    warnings: [
      ...titles.map(({ line }) => ({ message: "this line is skipped as a title", at: { file, line } })),
      ...notes.slice(0, 3).map(({ cells, line }) => ({
        message: `${quote(cells.join(""))} is skipped as a note`,
        at: { file, line },
      })),
    ],
  };
}

/** The rows under the header, and the notes after them. */
interface Rows extends Pick<Body, "columns" | "lines"> {
  readonly notes: readonly Row[];
}

/** What `anyRows` gives, if the sheet can hand over whole columns and no row has to be left out. */
function plainRows(sheet: Sheet, first: Row, header: readonly string[] | undefined): Rows | undefined {
  if (first.cells.some((cell) => cell.includes("\n"))) return undefined;
  const start = header ? first.line + 1 : first.line;
  const columns = sheet.forEachRow.inColumns?.(start, extentOf(first.cells))?.map(Coded.adopt);
  if (!columns?.length || columns.length * columns[0].length > MAX_CELLS) return undefined;
  const mayRepeatHeader = header?.every((heading, i) => columns[i].values.includes(heading));
  if (mayRepeatHeader) return undefined;
  const lines = new Int32Array(columns[0].length);
  for (let row = 0; row < lines.length; row++) lines[row] = start + row;
  return { columns, lines, notes: [] };
}

function anyRows(sheet: Sheet, start: number, header: readonly string[] | undefined): Rows {
  const { file } = sheet;
  const headings = header ?? [];
  const columns = headings.map(() => new Coded());
  const lines: number[] = [];
  const add = (cells: readonly string[], line: number): void => {
    const width = cells.length > columns.length ? extentOf(cells) : 0;
    if (Math.max(width, columns.length) * (lines.length + 1) > MAX_CELLS)
      throw new InputError(`the ACL has more than the limit of ${MAX_CELLS / 1e6} million cells`, {
        file,
        line,
      });
    while (columns.length < width) columns.push(Coded.from(lines.length, () => ""));
    for (let i = 0; i < columns.length; i++) columns[i].push(cells[i] ?? "");
    lines.push(line);
  };
  const lastHeading = headings.length - 1;
  const repeatsHeader = (cells: readonly string[]): boolean =>
    header !== undefined &&
    cells[lastHeading] === headings[lastHeading] &&
    headings.every((each, i) => each === cells[i]);

  // Lone cells that are set apart are notes, unless further rows follow.
  let notes: Row[] = [];
  let isApart = false;
  sheet.forEachRow((cells, line) => {
    if (line < start || repeatsHeader(cells)) return;
    const filled = countFilled(cells);
    if (filled === 0) isApart = true;
    else if (filled === 1 && (isApart || isComment(cells) || ROW_COUNT.test(cells[0])))
      notes.push({ cells, line });
    else {
      if (notes.length > 0) {
        for (const note of notes) if (!isComment(note.cells)) add(note.cells, note.line);
        notes = [];
      }
      isApart = false;
      add(cells, line);
    }
  });
  return { columns, lines, notes };
}

/** How messages speak of a column. */
export function columnName({ headings }: Body, column: number): string {
  return headings[column] === "" ? `column ${column + 1}` : quote(headings[column]);
}

/** 0, 1, 2 … or 1, 2, 3 … under no heading, as data frames write; rows may have been dropped or sorted since. */
export function isRowNumber({ headings, columns, hasHeader }: Body, column: number): boolean {
  const { values, length } = columns[column];
  const isUnnamed = hasHeader && /^(|#|Unnamed: 0)$/.test(headings[column]);
  return isUnnamed && values.length === length && values.every((value) => /^\d+$/.test(value));
}
