import { InputError } from "@orebac/model";
import { restoreFormula } from "./cell.js";

const DELIMITERS = [",", ";", "\t", "|"];
const [LF, CR, QUOTE] = [0x0a, 0x0d, 0x22];

/**
 * Hands over each row that is not blank, with the line on which it starts. Bare cells are trimmed and quoted
 * ones are kept exactly, a difference that the usual CSV libraries do not report.
 * @throws InputError at a misplaced quote, after which rows cannot be told apart.
 */
export function forEachRow(text: string, file: string, take: (cells: string[], line: number) => void): void {
  const declared = /^sep=(.)(?:\n|$)/i.exec(text);
  const delimiter = (declared?.[1] ?? guessDelimiter(text)).charCodeAt(0);
  let at = declared?.[0].length ?? 0;
  let line = declared ? 2 : 1;

  const readBare = (): string => {
    const start = at;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === delimiter || code === LF || code === CR) break;
    }
    return text.slice(start, at).trim();
  };
  const readQuoted = (open: number): string => {
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
    if (close < 0) throw new InputError("a quoted cell is never closed", { file, line });
    at = close + 1;
    if (readBare() !== "") {
      throw new InputError('text follows a closing quote; inside a quoted cell, write " as ""', {
        file,
        line,
      });
    }
    const cell = text.slice(open + 1, close);
    line += cell.match(/\r\n?|\n/g)?.length ?? 0;
    return cell.replaceAll('""', '"');
  };

  while (at < text.length) {
    const firstLine = line;
    const cells: string[] = [];
    let isBlank = true;
    do {
      const start = at;
      let cell = readBare();
      if (cell.charCodeAt(0) === QUOTE) cell = readQuoted(text.indexOf('"', start));
      if (cell !== "") isBlank = false;
      cells.push(restoreFormula(cell));
    } while (text.charCodeAt(at++) === delimiter);
    if (text.charCodeAt(at - 1) === CR && text.charCodeAt(at) === LF) at++;
    line++;
    if (!isBlank) take(cells, firstLine);
  }
}

/** The delimiter that is most frequent, outside quotes, in the first row that has content. */
function guessDelimiter(text: string): string {
  const start = text.lastIndexOf("\n", text.search(/[^\s,;|]/)) + 1;
  const [row] = text
    .slice(start, start + 65_536)
    .replace(/"[^"]*"/g, "x")
    .split("\n", 1);
  const counts = DELIMITERS.map((each) => row.split(each).filter((cell) => cell.trim() !== "").length);
  return DELIMITERS[counts.indexOf(Math.max(...counts))];
}
