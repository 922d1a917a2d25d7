import type { TableSize } from "../heap.js";
import type { TableSchema, TableStorage } from "./schema.js";

export type RowVisitor = (cells: string[], line: number) => void;

/** Rows of text, from a CSV file or a workbook. Whether they are a table or an ACL depends on the other inputs. */
export interface Sheet {
  readonly name: string;
  /** `schema.table`, for a table outside a database's default schema. A reading calls it so. */
  readonly qualifiedName?: string;
  /** It lists the objects that an ACL names and no table has. */
  readonly isFromAcl?: boolean;
  /** A default tab name, such as Sheet1, that `name` replaces. Policies of format 1 call the class after it. */
  readonly tab?: string;
  /** For locations. */
  readonly file: string;
  /**
   * Cells that are visited as empty though their value is unknown. `text` is an error such as `#N/A`, or "=" and a
   * formula that has no result. `column` is the index among the row's cells.
   */
  readonly errorCells?: readonly { readonly line: number; readonly column: number; readonly text: string }[];
  /**
   * Present if the table is declared. Its header is then its first row, its keys and types are not guessed, and only
   * an empty cell is no value.
   */
  readonly schema?: TableSchema;
  readonly storage?: TableStorage;
  /** The file's own rows, if a schema was applied to them. Policies of format 1 rest on those. */
  readonly undeclared?: Sheet;
  /** Its first row is its header, since it was made of records that name their fields. */
  readonly isHeaded?: boolean;
  /** Its rows as an ACL has them, if cells hold records: each path is a column, and each item of a list a row. */
  asAcl?(): Sheet;
  /** Present if only its first rows were read. It gives the error that asks for these sheets in full. */
  askFor?(sheets: readonly Sheet[]): Error;
  /** About how large it is, found without parsing it. */
  size?(): Omit<TableSize, "file">;
  /** Visits all rows or the first `most`, blank ones too. */
  forEachRow: ((visit: RowVisitor, most?: number) => void) & {
    /**
     * A faster way to the rows from the one that starts on `line`, if each is one line of `width` cells, of which two or
     * more are filled. It may decline. It belongs to the function, so that a sheet that replaces the rows loses it.
     */
    readonly inColumns?: (line: number, width: number) => readonly CodedColumn[] | undefined;
  };
}

/** The distinct texts of a column, in the order in which they first occur, and each row's position among them. */
export interface CodedColumn {
  readonly values: readonly string[];
  readonly codes: Int32Array;
}

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

/** A header stands within this many rows of the top. @internal */
export const HEAD_ROWS = 40;
/** A table with more rows than this is read only if it may be needed. @internal */
export const LARGE_ROWS = 100_000;

export function sizeOf(sheet: Sheet): TableSize {
  const { file } = sheet;
  if (sheet.size) return { file, ...sheet.size() };
  const size = { file, rows: 0, cells: 0, characters: 0 };
  sheet.forEachRow((cells) => {
    size.rows++;
    size.cells += cells.length;
    for (const cell of cells) size.characters += cell.length;
  });
  return size;
}

export function countFilled(cells: readonly string[]): number {
  let count = 0;
  for (let i = 0; i < cells.length; i++) if (cells[i] !== "") count++;
  return count;
}

/** How many cells there are up to the last that is filled. */
export function extentOf(cells: readonly string[]): number {
  return cells.findLastIndex(Boolean) + 1;
}

/** A lone `#` is no comment: it heads a column of row numbers. */
export function isComment([first = ""]: readonly string[]): boolean {
  return /^(#\D|\/\/ )/.test(first);
}

/** The first rows that are not blank. */
export function headOf(sheet: Sheet): Row[] {
  const rows: Row[] = [];
  const keep: RowVisitor = (cells, line) => {
    if (rows.length < HEAD_ROWS && countFilled(cells) > 0) rows.push({ cells, line });
  };
  sheet.forEachRow(keep, HEAD_ROWS);
  if (rows.length === 0) sheet.forEachRow(keep);
  return rows;
}

/** Rows in memory as a sheet. */
export function sheetOf(name: string, file: string, rows: readonly (readonly string[])[]): Sheet {
  return {
    name,
    file,
    forEachRow(visit: RowVisitor, most: number = rows.length): void {
      for (const [i, cells] of rows.slice(0, most).entries()) visit([...cells], i + 1);
    },
  };
}
