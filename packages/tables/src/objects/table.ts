import { InputError, type Location, Problems, quote } from "@orebac/model";
import { camelCase, nameKey, stemOf, wordsOf } from "../names.js";
import type { ColumnType, TableSchema } from "../sheets/schema.js";
import { countFilled, headOf, type Row, type Sheet } from "../sheets/sheet.js";
import { knownPartOf } from "../sheets/unknown-cell.js";
import { isTimestamp, namesTime } from "./times.js";

export interface Column {
  readonly heading: string;
  /** Where the heading is. */
  readonly at: Location;
  readonly cells: readonly string[];
  /** The line of each cell. */
  readonly lines: readonly number[];
  /** The rows whose value is not known, if any. Their cells are empty, or hold the members that are known. */
  readonly unknownRows?: ReadonlySet<number>;
  /** Known to hold sets, whatever its cells look like. */
  readonly isSet?: boolean;
  /** If a link table gave it, the column there that the members come from. Its heading may name their table. */
  readonly source?: Column;
  /** The other column of that link table. */
  readonly owners?: Column;
  /** If its cells were taken for lists, the column before that. */
  readonly unsplit?: Column;
  /** The name of that link table. */
  readonly link?: string;
  /** Known to hold one value in a cell, whatever it looks like. */
  readonly isSingle?: boolean;
  /** Only an empty cell is no value, so NULL is a text like any other. */
  readonly isLiteral?: boolean;
  /** What a database declares it to hold. */
  readonly kind?: ColumnType["kind"];
  /** The name of the table that it is known to refer to, or null if it is known to refer to none. */
  readonly target?: string | null;
  /** It is the part of a reference to several tables that goes to one of them. */
  readonly isBranch?: boolean;
}

/** A sheet below its header. */
export interface Grid {
  readonly name: string;
  readonly at: Location;
  readonly columns: readonly Column[];
  readonly schema?: TableSchema;
  /** The ids, where they are settled. Unless this is one of the columns, all of those give fields. */
  readonly id?: Column;
}

/** The instances of one class. */
export interface Table extends Grid {
  readonly className: string;
  readonly id: Column;
  readonly ids: ReadonlySet<string>;
  /** All but the id's. Link tables add to them. */
  readonly columns: Column[];
}

const MAX_COLUMNS = 1000;
const TRIAL_TEXTS = 50_000;
/** How databases write no value in an export. */
export const NULLS: ReadonlySet<string> = new Set(["NULL", "null", "\\N"]);

export function isNoValue(cell: string, { isLiteral }: Pick<Column, "isLiteral">): boolean {
  return cell === "" || (!isLiteral && NULLS.has(cell));
}

/** `id`, or `user_id` in the table `users`. */
export function isIdHeading(heading: string, tableName: string): boolean {
  const words = wordsOf(heading);
  if (/^(id|uuid|guid|identifier)$/.test(words.join(""))) return true;
  const stem = words.join("").replace(/id$/, "");
  return stem !== words.join("") && nameKey(stem) === nameKey(tableName);
}

/** The row that names an id column or, failing that, the first that is as full as most. Rows above it are a title. */
export function headerOf(head: readonly Row[], name: string): Row | undefined {
  const widths = head.map(({ cells }) => countFilled(cells));
  const usual = widths.toSorted((a, b) => a - b)[widths.length >>> 1];
  const full = head.findIndex(
    ({ cells }, i) => widths[i] + Number(cells[0] === "") >= usual && widths[i] >= Math.min(2, usual),
  );
  const top = head.slice(0, Math.max(full + 2, 5));
  const having = (test: (cell: string) => boolean): Row | undefined =>
    top.find(({ cells }) => cells.some(test));
  return (
    having((cell) => isIdHeading(cell, name)) ??
    having((cell) => /^\p{L}+(_id|Id|ID)$/u.test(cell)) ??
    head[full]
  );
}

/** @throws InputError for a repeated heading, or a row that is wider than the header. */
export function readGrid(sheet: Sheet): Grid {
  const { name, file, schema } = sheet;
  const head = headOf(sheet);
  const { cells: headings, line: top } = schema ? head[0] : (headerOf(head, name) as Row);
  const at = { file, line: top };
  if (countFilled(headings) > MAX_COLUMNS)
    throw new InputError(`the table has more than the limit of ${MAX_COLUMNS} columns`, at);
  const problems = new Problems();
  const lines: number[] = [];
  const columns = headings.flatMap((heading, index) =>
    heading === ""
      ? []
      : { heading, at, cells: [] as string[], lines, index, isLiteral: schema !== undefined },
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
  if (hasTotal && !schema)
    problems.add("this row looks like a total, and would become an object: remove it", {
      file,
      line: lines.at(-1),
    });
  problems.throwIfAny();
  return { name, at, columns: columns.map((column) => withUnknowns(column, column.index, sheet)), schema };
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

export function isUnique({ cells }: Column): boolean {
  return !cells.includes("") && new Set(cells).size === cells.length;
}

/** Several columns as one. */
export function joined(parts: readonly Column[]): Column {
  const [{ at, lines }] = parts;
  const cells = lines.map((_, row) => parts.map((part) => part.cells[row]).join("/"));
  return { heading: parts.map(({ heading }) => heading).join(" and "), at, lines, cells };
}

/** A table that relates others, with further columns, is keyed by the first few together. */
function combinedKey(columns: readonly Column[]): Column | undefined {
  for (let count = 2; count <= Math.min(4, columns.length); count++) {
    const key = joined(columns.slice(0, count));
    if (isUnique(key)) return key;
  }
  return undefined;
}

/** When `deleted_at` was set hardly matters, but whether it is may. */
export function presenceOf(column: Column): Column {
  const { unknownRows } = column;
  const cells = column.cells.map((cell, row) =>
    unknownRows?.has(row) ? "" : String(!isNoValue(cell, column)),
  );
  return {
    heading: camelCase(["has", ...wordsOf(column.heading)]),
    at: column.at,
    lines: column.lines,
    cells,
    unknownRows,
  };
}

function holdsTimes(column: Column, isFormat1: boolean): boolean {
  const { heading, cells } = column;
  if (isFormat1) return /. (at|on)$/.test(wordsOf(heading).join(" "));
  return namesTime(heading) || cells.every((cell) => isNoValue(cell, column) || isTimestamp(cell));
}

/** The one column that tells the rows apart, if there is one. */
export function idColumnOf({ name, columns }: Grid): Column | undefined {
  const named = columns.filter(({ heading }) => isIdHeading(heading, name));
  return (
    named.find(({ heading }) => stemOf(heading).join() === "id") ??
    named[0] ??
    columns.slice(0, 1).find(isUnique) ??
    columns.find((column) => /(key|code|name|login)$/i.test(column.heading) && isUnique(column))
  );
}

/** @throws InputError if no column can be the id. */
export function tableOf(grid: Grid, className: string, isFormat1: boolean): Table {
  const { name, columns, at } = grid;
  const id = grid.id ?? idColumnOf(grid) ?? combinedKey(columns);
  if (!id) throw new InputError('the table has no column that tells its rows apart: add one called "id"', at);
  const problems = new Problems();
  const ids = new Set<string>();
  id.cells.forEach((cell, row) => {
    const isRepeat = ids.size === ids.add(cell).size;
    if (cell !== "" && !isRepeat) return;
    const place = { file: at.file, line: id.lines[row] };
    if (cell === "") problems.add(`the id, in column ${quote(id.heading)}, is empty`, place);
    else
      problems.add(`duplicate id ${quote(cell)}: line ${id.lines[id.cells.indexOf(cell)]} has it too`, place);
  });
  problems.throwIfAny();
  const flagsOf = (column: Column): Column[] =>
    holdsTimes(column, isFormat1) ? [presenceOf(column)].filter(({ cells }) => new Set(cells).size > 1) : [];
  return {
    name,
    at,
    className,
    id,
    ids,
    columns: columns.filter((column) => column !== id).flatMap((column) => [column, ...flagsOf(column)]),
  };
}
