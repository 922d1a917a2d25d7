import { countFilled, extentOf, isComment, type Row, type Sheet } from "../../sheets/sheet.js";
import type { Register } from "../naming/register.js";
import { markOf } from "../words/cells.js";
import { countRoles, POSSIBLE, USUAL } from "../words/headings.js";

/** A header stands among this many filled rows. */
const TOP_ROWS = 10;
/** How many rows show which values recur. */
const SAMPLE_ROWS = 2000;
/** A first row that is this unlike the others is not taken for a grant. */
const UNLIKELY = 0.01;

/** The header, by its words or by being unlike the rows under it. */
export function headerOf(sheet: Sheet, head: readonly Row[], register: Register): Row | undefined {
  if (sheet.isHeaded) return head[0];
  const top = head.slice(0, TOP_ROWS);
  const worded = top.find(({ cells }) => countRoles(cells, USUAL) === 3);
  if (worded) return worded;
  const first = firstFullRow(
    top.filter(({ cells }) => !isComment(cells)),
    head,
  );
  if (!first) return undefined;
  const below: string[][] = [];
  sheet.forEachRow((cells, line) => {
    if (line > first.line && countFilled(cells) > 0 && cells.join() !== first.cells.join()) below.push(cells);
  }, SAMPLE_ROWS);
  const columns = first.cells
    .slice(0, extentOf(first.cells))
    .map((_, i) => below.map((cells) => cells[i] ?? ""));
  return isHeader(first.cells, columns, register) ? first : undefined;
}

/** Titles stand above it. The corner of a matrix may be empty. */
function firstFullRow(top: readonly Row[], head: readonly Row[]): Row | undefined {
  const widths = head.map(({ cells }) => countFilled(cells)).sort((a, b) => a - b);
  const usual = Math.max(2, widths[Math.floor(0.75 * (widths.length - 1))] ?? 0);
  return top.find(
    ({ cells }) => countFilled(cells) + Number(cells[0] === "") >= usual && countFilled(cells) > 1,
  );
}

function isHeader(
  cells: readonly string[],
  columns: readonly (readonly string[])[],
  register: Register,
): boolean {
  const isKnown = (cell: string): boolean => register.guess(cell).length > 0;
  const knownCount = cells.filter(isKnown).length;
  const roles = countRoles(
    cells.filter((cell) => !/\d/.test(cell) && !isKnown(cell)),
    POSSIBLE,
  );
  if (roles >= 2) return true;
  const used = [...columns.keys()].filter((i) => cells[i] !== "");
  if (columns[0].length === 0 || used.some((i) => columns[i].includes(cells[i]))) return false;

  const hasEmptyCorner = cells[0] === "" && columns[0].every(Boolean);
  const headsMarks = used.some((i) => i > 0 && !markOf(cells[i]) && areMarks(columns[i]));
  const mostlyKnown = columns.map((column) => {
    const sample = column.slice(0, TOP_ROWS);
    return 2 * sample.filter(isKnown).length > sample.length;
  });
  const headsKnownNames = knownCount === 0 && mostlyKnown.filter(Boolean).length >= 2;
  const namesKnownColumns =
    mostlyKnown[0] &&
    !isKnown(cells[0]) &&
    used.filter((i) => isKnown(cells[i]) && !mostlyKnown[i]).length >= 2;
  if (hasEmptyCorner || headsMarks || headsKnownNames || namesKnownColumns) return true;
  // An object may well be called "user", but then the row reads like the others.
  if (roles === 1 && (columns[0].length > 1 || knownCount === 0)) return true;
  return knownCount === 0 && used.reduce((chance, i) => chance * chanceOfNewValue(columns[i]), 1) < UNLIKELY;
}

/** A column that says only "1" may as well hold one object's id. */
function areMarks(column: readonly string[]): boolean {
  return column.every(markOf) && column.some((cell) => cell !== "1") && column.some(Boolean);
}

/** Good and Turing's estimate: the share of the cells whose value occurs just once. */
function chanceOfNewValue(column: readonly string[]): number {
  const counts = new Map<string, number>();
  for (const cell of column) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  return ([...counts.values()].filter((count) => count === 1).length + 1) / (column.length + 1);
}
