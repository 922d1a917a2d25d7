export type RowVisitor = (cells: string[], line: number) => void;

/** Rows of text, from a CSV file or a workbook. Whether they are a table or an ACL depends on the other inputs. */
export interface Sheet {
  readonly name: string;
  /** A default tab name, such as Sheet1, that `name` replaces. Policies of format 1 call the class after it. */
  readonly tab?: string;
  /** For locations. */
  readonly file: string;
  /** Visits all rows or the first `most`, blank ones too. */
  forEachRow(visit: RowVisitor, most?: number): void;
}

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

/** A header stands within this many rows of the top. */
const HEAD_ROWS = 40;

export function countFilled(cells: readonly string[]): number {
  let count = 0;
  for (let i = 0; i < cells.length; i++) if (cells[i] !== "") count++;
  return count;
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
