import { InputError, type Location, Problems, quote } from "@orebac/model";
import { headerOf } from "./header.js";
import type { ColumnType, TableSchema } from "./schema.js";
import { countFilled, headOf, type Row, type Sheet } from "./sheet.js";
import { knownPartOf } from "./unknown-cell.js";

export interface Column {
  readonly heading: string;
  /** Where the heading is. */
  readonly at: Location;
  readonly cells: readonly string[];
  /** The line of each cell. */
  readonly lines: readonly number[];
  /** The rows whose value is not known, if any. Their cells are empty, or hold the members that are known. */
  readonly unknownRows?: ReadonlySet<number>;
  /** Only an empty cell is no value, so NULL is a text like any other. */
  readonly isLiteral?: boolean;
  /** What a database declares it to hold. */
  readonly kind?: ColumnType["kind"];
  /** `1001.0` stands for 1001, as it does in a spreadsheet. */
  readonly showsNumbers?: boolean;
}

/** A sheet below its header. */
export interface Grid {
  readonly name: string;
  readonly at: Location;
  readonly columns: readonly Column[];
  readonly schema?: TableSchema;
}

const MAX_COLUMNS = 1000;
const TRIAL_TEXTS = 50_000;
/** How databases write no value in an export. @internal */
export const NULLS: ReadonlySet<string> = new Set(["NULL", "null", "\\N"]);

export function isNoValue(cell: string, { isLiteral }: Pick<Column, "isLiteral">): boolean {
  return cell === "" || (!isLiteral && NULLS.has(cell));
}

export function placeOf({ at, lines }: Pick<Column, "at" | "lines">, row: number): Location {
  return { file: at.file, line: lines[row] };
}

/** @throws InputError for a repeated heading, or a row that is wider than the header. */
export function readGrid(sheet: Sheet, isVerbatim: boolean): Grid {
  const { name, file, schema } = sheet;
  const head = headOf(sheet);
  if (head.length === 0) throw new InputError("this holds no table", { file });
  const { cells: headings, line: top } = schema || sheet.isHeaded ? head[0] : (headerOf(head, name) as Row);
  const at = { file, line: top };
  if (countFilled(headings) > MAX_COLUMNS)
    throw new InputError(`the table has more than the limit of ${MAX_COLUMNS} columns`, at);
  const problems = new Problems();
  const lines: number[] = [];
  const columns = headings.flatMap((heading, index) =>
    heading === ""
      ? []
      : { heading, at, cells: [] as string[], lines, index, ...traitsOf(heading, sheet, isVerbatim) },
  );
  for (const { heading, index } of columns)
    if (headings.indexOf(heading) < index) problems.add(`two columns are called ${quote(heading)}`, at);
  const sharers = columns.map(textSharer);
  sheet.forEachRow((cells, line) => {
    if (line <= top || countFilled(cells) === 0) return;
    // An unnamed first column is the row numbers that data tools write.
    const stray = cells.findIndex((cell, i) => cell !== "" && !headings[i] && (i > 0 || !/^\d+$/.test(cell)));
    if (stray >= 0)
      problems.add(
        `cell ${stray + 1} has no heading: name its column, or put quotes around text with a delimiter`,
        { file, line },
      );
    if (cells.length === 1 && columns.length > 2)
      problems.add(`expected ${columns.length} cells, not 1: remove any note or total`, { file, line });
    lines.push(line);
    for (let i = 0; i < columns.length; i++) columns[i].cells.push(sharers[i](cells[columns[i].index] ?? ""));
  });
  const hasTotal =
    /^(grand )?totals?:?$/i.test(columns[0].cells.at(-1) ?? "") &&
    columns.some(({ cells }) => cells.at(-1) === "");
  if (hasTotal && !schema && !sheet.isHeaded)
    problems.add("this row looks like a total, and would become an object: remove it", {
      file,
      line: lines.at(-1),
    });
  problems.throwIfAny();
  return { name, at, columns: columns.map((column) => withUnknowns(column, column.index, sheet)), schema };
}

function traitsOf(
  heading: string,
  { schema }: Sheet,
  isVerbatim: boolean,
): Pick<Column, "isLiteral" | "kind" | "showsNumbers"> {
  if (!schema) return { showsNumbers: !isVerbatim };
  const { kind, isList } = schema.columns?.get(heading) ?? {};
  return { isLiteral: true, kind, showsNumbers: !isList && (kind === "integer" || kind === "decimal") };
}

/** Gives one string for equal texts, until a column shows that its texts hardly repeat. */
function textSharer(): (text: string) => string {
  const known = new Map<string, string>();
  let count = 0;
  return (text) => {
    if (known.size > TRIAL_TEXTS && 2 * known.size > count) return text;
    count++;
    const first = known.get(text);
    if (first === undefined) known.set(text, text);
    return first ?? text;
  };
}

/** The column with its error cells and its marked cells as unknown values. */
function withUnknowns(column: Column, index: number, { errorCells = [], schema, undeclared }: Sheet): Column {
  const errorLines = new Set(errorCells.filter((cell) => cell.column === index).map(({ line }) => line));
  // A database's texts are what they are, and so are ids.
  const hasMarkers =
    (!schema || undeclared !== undefined) &&
    column.heading !== "id" &&
    column.cells.some((cell) => knownPartOf(cell) !== undefined);
  if (errorLines.size === 0 && !hasMarkers) return column;
  const parts = column.cells.map((cell, row) =>
    errorLines.has(column.lines[row]) ? "" : hasMarkers ? knownPartOf(cell) : undefined,
  );
  return {
    ...column,
    cells: parts.map((part, row) => part ?? column.cells[row]),
    unknownRows: new Set(parts.flatMap((part, row) => (part === undefined ? [] : row))),
  };
}

/** The rows in which a value made from these columns is not known. */
export function unknownRowsOf(parts: readonly Column[]): ReadonlySet<number> | undefined {
  const rows = new Set(parts.flatMap(({ unknownRows = [] }) => [...unknownRows]));
  return rows.size > 0 ? rows : undefined;
}
