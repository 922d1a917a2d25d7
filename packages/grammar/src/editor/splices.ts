import { isComment, lineStart, restOfLine, type Span, type Splice, startWithComments } from "./layout.js";

const TEXT_OR_COMMENT = /"(?:[^"\\]|\\[^\r\n])*"|(?:#|\/\/)[^\r\n]*/g;
const LINE_BREAK = /\r\n?|\n/;

/** The text after the splices, which get its own line ending. Those at one place keep their order. */
export function spliced(text: string, splices: readonly Splice[], ending: string): string {
  const pieces: string[] = [];
  let done = 0;
  for (const splice of [...splices].sort((a, b) => a.start - b.start || a.end - b.end)) {
    pieces.push(text.slice(done, splice.start));
    if (splice.closesGap) dropGap(pieces);
    pieces.push(splice.text.replaceAll("\n", ending));
    done = Math.max(done, splice.end);
  }
  return pieces.join("") + text.slice(done);
}

export function lineEndingOf(text: string): string {
  return LINE_BREAK.exec(text)?.[0] ?? "\n";
}

/** Takes out a statement. A comment may head a whole section, so it stays, with a `note` that keeps it from seeming to be about the next. */
export function removal(text: string, span: Span, note: string): Splice {
  const rest = restOfLine(text, span.end);
  const inner = commentsIn(text, span);
  const start = lineStart(text, span.start);
  const isFollowed = rest.trim() !== "" && !isComment(rest);
  if (inner.length > 0 || isComment(rest) || startWithComments(text, span) < start) {
    const lines = [...inner, note].join(`\n${indentOf(text, span) ?? ""}`);
    return { ...span, text: lines + (isFollowed ? "\n" : "") };
  }
  if (isFollowed || indentOf(text, span) === undefined) return { ...span, text: "" };
  const end = span.end + rest.length;
  const [lineBreaks] = /^(?:\r\n?|\n){0,2}/.exec(text.slice(end, end + 4)) as RegExpExecArray;
  return { start, end: end + lineBreaks.length, text: "" };
}

export function commentsIn(text: string, { start, end }: Span): string[] {
  return (text.slice(start, end).match(TEXT_OR_COMMENT) ?? []).filter(isComment);
}

/** What stands before a statement on its line, if that is blank. */
export function indentOf(text: string, { start }: Span): string | undefined {
  const before = text.slice(lineStart(text, start), start);
  return before.trim() === "" ? before : undefined;
}

/** Where a statement ends, with any comment that follows on its line. */
export function endWithComment(text: string, { end }: Span): number {
  const rest = restOfLine(text, end);
  return end + (isComment(rest) ? rest.length : 0);
}

function dropGap(pieces: string[]): void {
  const isBlank = (piece: string): boolean => !/[^ \t\r\n]/.test(piece);
  while (pieces.length > 0 && isBlank(pieces[pieces.length - 1])) pieces.pop();
  const last = pieces.pop() ?? "";
  let end = last.length;
  while (end > 0 && isBlank(last[end - 1])) end--;
  pieces.push(last.slice(0, end + restOfLine(last, end).length));
}
