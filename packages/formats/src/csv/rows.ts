import { InputError } from "@orebac/model";
import type { CodedColumn, RowVisitor, Sheet } from "@orebac/tables";
import { CsvError, parse } from "csv-parse/sync";
import Papa from "papaparse";
import { restoreFormula } from "./cell.js";
import { plainColumns } from "./plain-columns.js";

const DELIMITERS = ["\t", ",", ";", "|"];
const SAMPLE_LINES = 50;
export const UNCLOSED = "a quoted cell is never closed";
const STRAY = 'text follows a closing quote; inside a quoted cell, write " as ""';

/** The rows of a file's text, one by one or, where they are plain, by column. */
export function rowsOf(whole: string, file: string): Sheet["forEachRow"] {
  const inColumns = (from: number, width: number): CodedColumn[] | undefined => {
    const { delimiter } = dialectOf(whole);
    return DELIMITERS.includes(delimiter) ? plainColumns(whole, delimiter, from, width) : undefined;
  };
  return Object.assign((visit: RowVisitor, most?: number) => forEachRow(whole, file, visit, most), {
    inColumns,
  });
}

/**
 * Hands over each row, with the line on which it starts, or only the first `most`. Bare cells are trimmed and quoted
 * ones are kept exactly.
 * @throws InputError at a misplaced quote, after which rows cannot be told apart.
 */
export function forEachRow(whole: string, file: string, visit: RowVisitor, most?: number): void {
  const { text, delimiter, line } = dialectOf(whole);
  const end = visitRows(text, delimiter, { file, line }, visit, most);
  if (!end.isClosed) throw new InputError(UNCLOSED, { file, line: end.line });
}

/** The delimiter, which a first line `sep=;` may declare, and the text from the first row on, with its line. */
export function dialectOf(whole: string): { text: string; delimiter: string; line: number } {
  const declared = /^sep=([^"\n\r])(?:\n|$)/i.exec(whole);
  const text = whole.slice(declared?.[0].length);
  return { text, delimiter: declared?.[1] ?? guessDelimiter(text), line: declared ? 2 : 1 };
}

/** Hands over the rows of a part of a file. It stops at a row whose quoted cell is not closed, and gives that row's line. */
export function visitRows(
  text: string,
  delimiter: string,
  start: { readonly file: string; readonly line: number },
  visit: RowVisitor,
  most?: number,
): { line: number; isClosed: boolean } {
  const { file } = start;
  const hasQuotes = text.includes('"');
  let { line } = start;
  let isClosed = true;
  const take = (cells: string[]): null => {
    const first = line++;
    for (let i = 0; i < cells.length; i++) {
      if (hasQuotes && cells[i].includes("\n")) line += cells[i].split("\n").length - 1;
      cells[i] = restoreFormula(cells[i]);
    }
    visit(cells, first);
    return null;
  };

  const space = delimiter === "\t" ? "[^\\S\\n\\t]" : "[^\\S\\n]";
  const padding = new RegExp(`^${space}+|(?<!${space})${space}+$`, "g");
  const takePadded = (cells: string[]): void => {
    for (let i = 0; i < cells.length; i++)
      if (cells[i].trim() !== cells[i]) cells[i] = cells[i].replace(padding, "");
    take(cells);
  };
  if (!hasQuotes) {
    splitBareRows(text, delimiter, takePadded, most);
    return { line, isClosed };
  }
  // Papa Parse is ten times as fast, but cannot tell spaces inside quotes from those outside.
  if (!new RegExp(`${space}"|"${space}`).test(text)) {
    Papa.parse<string[]>(text, {
      delimiter,
      newline: "\n",
      preview: most,
      step({ data, errors }) {
        if (errors.length > 0) {
          if (errors[0].code !== "MissingQuotes") throw new InputError(STRAY, { file, line });
          isClosed = false;
          return;
        }
        takePadded(data);
      },
    });
    return { line, isClosed };
  }
  try {
    parse(text, {
      delimiter,
      record_delimiter: ["\r\n", "\n"],
      trim: true,
      relax_column_count: true,
      relax_quotes: true,
      to: most,
      on_record: take,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code !== "CSV_QUOTE_NOT_CLOSED") throw new InputError(STRAY, { file, line });
    isClosed = false;
  }
  return { line, isClosed };
}

/** Text with no quotes needs no parser, whose objects for each row would double the time that a long log takes. */
function splitBareRows(
  text: string,
  delimiter: string,
  take: (cells: string[]) => void,
  most = Number.POSITIVE_INFINITY,
): void {
  if (text === "") return;
  let next = text.indexOf(delimiter);
  for (let start = 0, rows = 0; start <= text.length && rows < most; rows++) {
    const newline = text.indexOf("\n", start);
    const end = newline < 0 ? text.length : newline;
    const cells: string[] = [];
    for (; next >= 0 && next < end; next = text.indexOf(delimiter, start)) {
      cells.push(text.slice(start, next));
      start = next + 1;
    }
    cells.push(text.slice(start, end));
    take(cells);
    start = end + 1;
  }
}

/** The delimiter that most of the first lines have outside quotes; of equals, the one that is most regular. */
function guessDelimiter(text: string): string {
  const start = text.lastIndexOf("\n", text.search(/[^\s,;|]/)) + 1;
  const lines = text
    .slice(start, start + 65_536)
    .replace(/"[^"]*"/g, "x")
    .split("\n", SAMPLE_LINES);
  const scores = DELIMITERS.map((delimiter) => {
    const counts = lines.map((line) => line.trim().split(delimiter).length - 1).filter(Boolean);
    const padded =
      delimiter === "\t"
        ? lines.filter((line) => line.includes("\t") && !/[,;]/.test(line) && !line.trim().includes("\t"))
            .length
        : 0;
    return counts.length === 0
      ? 0
      : counts.length + padded + 1 / (1 + new Set(counts).size) + counts[0] / 1e6;
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}
