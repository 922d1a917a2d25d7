import type { ClassModel, Rule } from "@orebac/model";
import { parseOral } from "../parser/parse.js";
import { printRule } from "../printer/rule.js";
import {
  isComment,
  layoutOf,
  lineStart,
  restOfLine,
  type Span,
  type Splice,
  startWithComments,
} from "./layout.js";
import { missingFrom, preambleSplices } from "./preamble-splices.js";

export interface PolicyEdit {
  /** The rules that stay. */
  readonly kept: readonly Rule[];
  /** For each other rule, by its position from 0, those that take its place, if any. */
  readonly replaced: ReadonlyMap<number, readonly Rule[]>;
  readonly added: readonly Rule[];
  /** Whether a file with no `expect` lines must gain them. It does anyway if it gains a relation. */
  readonly needsExpectations?: boolean;
}

const DROPPED = "# (the rule that stood here was dropped)";
const TEXT_OR_COMMENT = /"(?:[^"\\]|\\[^\r\n])*"|(?:#|\/\/)[^\r\n]*/g;

/**
 * The text of an `.oral` file with some rules replaced and others appended, and the preamble that those need.
 * All else stays as it is, and no comment is lost.
 * @throws InputError with every syntax error.
 */
export function editPolicy(
  text: string,
  { kept, replaced, added, needsExpectations = false }: PolicyEdit,
  classes: ClassModel,
): string {
  const { preamble = {} } = parseOral(text);
  const layout = layoutOf(text);
  const written = [...[...replaced.values()].flat(), ...added];
  const missing = missingFrom(preamble, written, [...kept, ...written], needsExpectations, classes);
  const printed = (rules: readonly Rule[]): string[] => rules.map((rule) => printRule(rule, classes));
  const splices = [
    ...preambleSplices(text, layout, preamble.expectations ?? [], missing, classes),
    ...[...replaced].map(([at, rules]) =>
      rules.length > 0
        ? replacement(text, layout.rules[at], printed(rules))
        : removal(text, layout.rules[at]),
    ),
  ];

  const ending = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  let edited = "";
  let done = 0;
  for (const splice of splices.sort((a, b) => a.start - b.start || a.end - b.end)) {
    edited += text.slice(done, splice.start) + splice.text.replaceAll("\n", ending);
    done = splice.end;
  }
  edited += text.slice(done);
  if (added.length === 0) return edited;
  return edited + `${gapAfter(edited, ending)}${printed(added).join("\n\n")}\n`.replaceAll("\n", ending);
}

/** Comments from within the old rule go above the new. */
function replacement(text: string, span: Span, rules: readonly string[]): Splice {
  return { ...span, text: [...commentsIn(text, span), rules.join("\n\n")].join("\n") };
}

/** A comment may head a whole section, so it stays, with a note that keeps it from seeming to be about the next rule. */
function removal(text: string, span: Span): Splice {
  const start = lineStart(text, span.start);
  const rest = restOfLine(text, span.end);
  const inner = commentsIn(text, span);
  const isFollowed = rest.trim() !== "" && !isComment(rest);
  if (inner.length > 0 || isComment(rest) || startWithComments(text, span) < start)
    return { ...span, text: [...inner, DROPPED].join("\n") + (isFollowed ? "\n" : "") };
  if (isFollowed || text.slice(start, span.start).trim() !== "") return { ...span, text: "" };
  const end = span.end + rest.length;
  const [lineBreaks] = /^(?:\r\n?|\n){0,2}/.exec(text.slice(end)) as RegExpExecArray;
  return { start, end: end + lineBreaks.length, text: "" };
}

function commentsIn(text: string, { start, end }: Span): string[] {
  return (text.slice(start, end).match(TEXT_OR_COMMENT) ?? []).filter(isComment);
}

/** The line breaks that leave one blank line after the text. */
function gapAfter(text: string, ending: string): string {
  if (text.trim() === "" || text.endsWith(ending + ending)) return "";
  return text.endsWith(ending) ? "\n" : "\n\n";
}
