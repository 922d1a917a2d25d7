import { Problems } from "@orebac/model";
import type { ParserRuleContext, Token } from "antlr4ng";
import type { StatementContext } from "../generated/OralParser.js";
import { type AtomDrafts, FragmentBuilder } from "../parser/fragment-builder.js";
import { statementsOf } from "../parser/statements.js";

/** A stretch of a text, by its offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Text to stand in the place of a stretch, which may be empty. */
export interface Splice extends Span {
  readonly text: string;
  /** Whether it follows the last line with text directly, without the line breaks and blank lines between. */
  readonly closesGap?: boolean;
}

export interface ExpectationLayout extends Span {
  /** The offset after the last word before the braces. */
  readonly headEnd: number;
  /** The offset after "{". */
  readonly open: number;
  readonly fields: readonly Span[];
  readonly lastMember?: Span;
}

export interface BlockLayout {
  /** From "when" to "{". */
  readonly head: Span;
  readonly close: Span;
  readonly guard: AtomDrafts;
  /** The blocks around it, from the outermost. */
  readonly outer: readonly BlockLayout[];
}

export interface RuleLayout extends Span {
  /** The blocks around it, from the outermost. */
  readonly blocks: readonly BlockLayout[];
}

/** Where the statements of each kind stand in a text. Objects are left out. */
export interface Layout {
  readonly extensions: readonly Span[];
  readonly classes: readonly Span[];
  readonly expectations: readonly ExpectationLayout[];
  readonly ignoredTables: readonly Span[];
  readonly relations: readonly Span[];
  readonly rules: readonly RuleLayout[];
  readonly blocks: readonly BlockLayout[];
}

/** @throws InputError with every syntax error. */
export function layoutOf(text: string): Layout {
  const lineStarts = [text.startsWith("\uFEFF") ? 1 : 0];
  for (const { index, 0: ending } of text.matchAll(/\r\n?|\n/g)) lineStarts.push(index + ending.length);
  const offsetOf = ({ line, column }: Token): number => {
    // The lexer counts code points, and a string counts some of those twice.
    let offset = lineStarts[line - 1];
    for (let i = 0; i < column; i++) offset += (text.codePointAt(offset) as number) > 0xffff ? 2 : 1;
    return offset;
  };
  const spanOf = ({ start, stop }: ParserRuleContext): Span => ({
    start: offsetOf(start as Token),
    end: offsetOf(stop as Token) + (stop?.text?.length ?? 0),
  });

  const problems = new Problems();
  const statements: StatementContext[] = [];
  for (const statement of statementsOf(
    text.slice(lineStarts[0]).replace(/\r\n?/g, "\n"),
    "<input>",
    problems,
  ))
    if (!statement.objectDeclaration()) statements.push(statement);
  problems.throwIfAny();
  const spans = (part: (statement: StatementContext) => ParserRuleContext | null): Span[] =>
    statements.filter(part).map(spanOf);
  return {
    extensions: spans((statement) => statement.usage()),
    classes: spans((statement) => statement.classDeclaration()),
    expectations: statements.flatMap((statement) => {
      const expectation = statement.expectation();
      if (!expectation) return [];
      const members = expectation.expectedMembers().expectedMember();
      const last = members.at(-1);
      return {
        ...spanOf(statement),
        headEnd: spanOf(expectation.classHead() ?? expectation.name()).end,
        open: offsetOf(expectation.OPEN().symbol) + 1,
        fields: members.filter((member) => member.field()).map(spanOf),
        lastMember: last && spanOf(last),
      };
    }),
    ignoredTables: spans((statement) => statement.ignoring()),
    relations: spans((statement) => statement.relation()),
    ...rulesAndBlocks(statements, spanOf),
  };
}

function rulesAndBlocks(
  statements: readonly StatementContext[],
  spanOf: (statement: StatementContext) => Span,
): Pick<Layout, "rules" | "blocks"> {
  const builder = new FragmentBuilder("<input>", new Problems());
  const rules: RuleLayout[] = [];
  const blocks: BlockLayout[] = [];
  const open: (BlockLayout & { close: Span })[] = [];
  for (const statement of statements) {
    const span = spanOf(statement);
    const guard = statement.blockStart()?.guard();
    if (statement.permission()) rules.push({ ...span, blocks: [...open] });
    if (guard) {
      open.push({ head: span, close: span, guard: builder.atoms(guard.atom()), outer: [...open] });
      blocks.push(open[open.length - 1]);
    }
    const closed = statement.CLOSE() && open.pop();
    if (closed) closed.close = span;
  }
  return { rules, blocks };
}

/** Where the line that has this offset starts. A byte order mark stands before the first. */
export function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !"\r\n\uFEFF".includes(text[start - 1])) start--;
  return start;
}

/** What follows this offset on its line. */
export function restOfLine(text: string, offset: number): string {
  let end = offset;
  while (end < text.length && !"\r\n".includes(text[end])) end++;
  return text.slice(offset, end);
}

export function isComment(line: string): boolean {
  return /^\s*(#|\/\/)/.test(line);
}

/** Where a statement starts, with its indentation and the lines of comment right above it. */
export function startWithComments(text: string, { start }: Span): number {
  let first = lineStart(text, start);
  if (text.slice(first, start).trim() !== "") return start;
  while (first > 0 && text[first - 1] !== "\uFEFF") {
    const above = lineStart(text, first - (text.endsWith("\r\n", first) ? 2 : 1));
    if (!isComment(restOfLine(text, above))) break;
    first = above;
  }
  return first;
}
