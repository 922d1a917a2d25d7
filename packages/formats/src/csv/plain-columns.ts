import type { CodedColumn } from "@orebac/tables";
import { ColumnScanner, NEWLINE } from "./column-scanner.js";

const QUOTE = 0x22;
/** How many characters are turned into bytes at a time. Bytes can be read four at once. */
const PART = 2 ** 18;

/**
 * The rows from the line `from` on, by column, read without making a string for each cell. There are none unless each
 * line is one row of `width` cells, of which two or more are filled, and each cell is plain text, bare or in quotes.
 */
export function plainColumns(
  text: string,
  delimiter: string,
  from: number,
  width: number,
): CodedColumn[] | undefined {
  let end = text.length;
  while (text.charCodeAt(end - 1) === NEWLINE) end--;
  let at = 0;
  for (let line = 1; line < from && at < end; line++) at = text.indexOf("\n", at) + 1 || end;
  const rows = countLines(text, at, end);
  // Each cell takes at least its delimiter, so lines that are far too short claim no memory.
  if (rows * width > end - at + 1) return undefined;
  const columns = Array.from({ length: width }, () => new ColumnScanner(rows));
  const separator = delimiter.charCodeAt(0);
  let row = 0;
  for (const { bytes, size } of partsOf(text, at, end)) {
    for (let offset = 0; offset < size; row++) {
      offset = scanRow(bytes, offset, row, columns, separator);
      if (offset < 0) return undefined;
    }
  }
  return columns.map(({ values, codes }) => ({ values, codes }));
}

/** Whole lines as UTF-8, each with its line end, and with room behind to read a word from any byte. One buffer serves all. */
function* partsOf(text: string, start: number, end: number): Generator<{ bytes: DataView; size: number }> {
  let buffer = Buffer.alloc(0);
  for (let at = start; at < end; ) {
    const newline = text.indexOf("\n", at + PART);
    const part = text.slice(at, newline < 0 ? end : Math.min(newline, end));
    const most = 3 * part.length + 4;
    if (buffer.length < most) buffer = Buffer.alloc(most + PART);
    const size = buffer.write(part);
    buffer[size] = NEWLINE;
    yield { bytes: new DataView(buffer.buffer, buffer.byteOffset, buffer.length), size: size + 1 };
    at += part.length + 1;
  }
}

function countLines(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at = text.indexOf("\n", at) + 1 || end) count++;
  return count;
}

/** Where the next row starts, or -1 if this one is not plain. */
function scanRow(
  bytes: DataView,
  start: number,
  row: number,
  columns: readonly ColumnScanner[],
  separator: number,
): number {
  let at = start;
  let filled = 0;
  for (let i = 0; i < columns.length; i++) {
    const isQuoted = bytes.getUint8(at) === QUOTE;
    const first = isQuoted ? at + 1 : at;
    at = columns[i].scan(bytes, first, isQuoted ? QUOTE : separator, row);
    if (at < 0) return -1;
    if (at > first) filled++;
    if (isQuoted && bytes.getUint8(at++) !== QUOTE) return -1;
    if (bytes.getUint8(at++) !== (i + 1 < columns.length ? separator : NEWLINE)) return -1;
  }
  return filled < 2 ? -1 : at;
}
