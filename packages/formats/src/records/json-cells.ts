import type { RowVisitor, Sheet } from "@orebac/tables";
import { type Fields, withLongNumbersQuoted } from "./record.js";
import { sheetOfRecords } from "./sheet.js";

type Cells = readonly string[];

const OPENS_RECORDS = /^(\[\s*)?\{\s*"/;
const HOLDS_NOTHING = /^(|\[\s*\]|\{\s*\}|null|NULL|-)$/;

/** What a cell holds if it is a record or a list of them, null if it is blank, and otherwise undefined. */
export function jsonIn(cell: string): unknown {
  if (!OPENS_RECORDS.test(cell)) return HOLDS_NOTHING.test(cell) ? null : undefined;
  try {
    return JSON.parse(withLongNumbersQuoted(cell));
  } catch {
    return undefined;
  }
}

/** The columns whose cells are JSON, under a header of distinct names. */
export function jsonColumns(header: Cells, rows: readonly Cells[]): number[] {
  if (new Set(header).size < header.length) return [];
  return [...header.keys()].filter(
    (column) =>
      jsonIn(header[column]) === undefined &&
      rows.some((cells) => OPENS_RECORDS.test(cells[column] ?? "")) &&
      rows.every((cells) => cells[column] === header[column] || jsonIn(cells[column] ?? "") !== undefined),
  );
}

/** An ACL in which the JSON in cells is reached by paths, as it is in records. */
export function withJsonCells(sheet: Sheet): Sheet {
  const rows: { cells: Cells; line: number }[] = [];
  const keep: RowVisitor = (cells, line) => cells.some(Boolean) && rows.push({ cells, line });
  sheet.forEachRow(keep);
  const header = rows.shift()?.cells ?? [];
  // In the list that Orebac writes, every cell is a name.
  const isPlain =
    header.join() === "subject,resource,action" || rows.some(({ cells }) => cells.length > header.length);
  const body = rows.map(({ cells }) => cells);
  const opened = isPlain ? [] : jsonColumns(header, body);
  if (opened.length === 0) return sheet;
  const recordOf = (cells: Cells): Fields =>
    Object.fromEntries(
      header.flatMap((heading, column) => {
        const value = opened.includes(column) ? jsonIn(cells[column] ?? "") : (cells[column] ?? "");
        return value === null ? [] : [[heading, value ?? cells[column]]];
      }),
    );
  const flat = sheetOfRecords(sheet.name, sheet.file, (visit) => {
    for (const { cells, line } of rows) visit(recordOf(cells), line);
  });
  return flat.asAcl?.() ?? flat;
}
