import { InputError, quote, withCommas } from "@orebac/model";
import { type RowVisitor, requireHeapForTables, type Sheet } from "@orebac/tables";
import { Columns } from "./columns.js";
import { type Fields, isListOfRecords, isRecord, MAX_COLUMNS, type RecordVisitor } from "./record.js";

/** Visits all records of a file, as often as it is called. */
export type Records = (visit: RecordVisitor) => void;

/** How often the heap is checked, in rows. */
const ROWS_PER_CHECK = 4096;

/**
 * Records as a table, in which a list of records is one cell. As an ACL, each item of such a list is a row.
 * @throws InputError if they are too wide, or would not fit in the heap.
 */
export function sheetOfRecords(name: string, file: string, records: Records): Sheet {
  let hasLists = false;
  const table = flatSheet(name, file, (visit) =>
    records((record, line) => {
      hasLists ||= listsOf(record).length > 0;
      visit(record, line);
    }),
  );
  let acl: Sheet | undefined;
  const asAcl = (): Sheet => {
    acl ??= flatSheet(name, file, (visit) =>
      records((record, line) => {
        for (const each of unnested(record, file, line)) visit(each, line);
      }),
    );
    return acl;
  };
  return hasLists ? { ...table, asAcl } : table;
}

function flatSheet(name: string, file: string, records: Records): Sheet {
  const columns = new Columns(file, {
    newField(heading, line, column) {
      if (column !== undefined) return;
      throw new InputError(
        `the records have more than the limit of ${withCommas(MAX_COLUMNS)} fields, such as ${quote(heading)}: if keys are names, make a record of each, as with jq's to_entries`,
        { file, line },
      );
    },
  });
  const { headings } = columns;
  const rows: string[][] = [];
  const lines: number[] = [];
  const size = { rows: 0, cells: 0, characters: 0 };
  records((record, line) => {
    const cells = columns.cellsOf(record, line);
    rows.push(cells);
    lines.push(line);
    size.cells = ++size.rows * headings.length;
    for (const cell of cells) size.characters += cell.length;
    // These rows take a fraction of what a table's do, and may be an ACL's.
    if (size.rows % ROWS_PER_CHECK === 0)
      requireHeapForTables([
        { ...size, file, rows: Math.ceil(size.rows / 4), cells: Math.ceil(size.cells / 2) },
      ]);
  });
  const forEachRow = (visit: RowVisitor, most: number = rows.length + 1): void => {
    if (rows.length === 0 || most === 0) return;
    // Readers of rows take the header to stand before any of them, and it is on no line.
    visit([...headings], 0);
    for (let row = 0; row < Math.min(rows.length, most - 1); row++)
      visit(
        headings.map((_, column) => rows[row][column] ?? ""),
        lines[row],
      );
  };
  return { name, file, isHeaded: true, size: () => size, forEachRow };
}

/** The keys that lead to each list of records. */
function listsOf(record: Fields): string[][] {
  const paths: string[][] = [];
  for (const key in record) {
    const value = record[key];
    if (isListOfRecords(value)) paths.push([key]);
    else if (isRecord(value)) paths.push(...listsOf(value).map((path) => [key, ...path]));
  }
  return paths;
}

/** A record for each item of its list, with the item in the list's place. @throws InputError if it has two lists. */
function unnested(record: Fields, file: string, line: number): Fields[] {
  const [path, second] = listsOf(record);
  if (!path) return [record];
  if (second)
    throw new InputError(
      `the record has two lists of records, ${quote(path.join("."))} and ${quote(second.join("."))}, so its grants are in doubt: ` +
        "write a record for each grant, or drop the list that does not matter, as with jq's del",
      { file, line },
    );
  const spread = (within: Fields, [key, ...rest]: readonly string[]): Fields[] => {
    const items = rest.length > 0 ? spread(within[key] as Fields, rest) : (within[key] as unknown[]);
    return items.map((item) => ({ ...within, [key]: item }));
  };
  return spread(record, path).flatMap((each) => unnested(each, file, line));
}
