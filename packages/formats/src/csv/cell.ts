/**
 * Text that a spreadsheet would run, after any number of apostrophes. Such text gains one when written and
 * loses one when read, so text that had its own is told apart.
 */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@])/;

/** Every delimiter is quoted, since a spreadsheet picks its own by locale. */
const NEEDS_QUOTES = /[",;|\t\r\n]|^\s|\s$/;

export function writeCell(text: string): string {
  const inert = FORMULA.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Undoes what `writeCell` does to a formula. */
export function restoreFormula(cell: string): string {
  return cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : cell;
}

/** Rows as CSV. Text that a spreadsheet would run is made inert; numbers stay numbers. @internal */
export function writeCsv(rows: readonly (readonly (string | number)[])[]): string {
  return rows
    .map((row) => `${row.map((cell) => (typeof cell === "number" ? cell : writeCell(cell))).join(",")}\n`)
    .join("");
}
