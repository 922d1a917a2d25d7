import { Token } from "antlr4ng";
import { OralLexer } from "../generated/OralLexer.js";
import { OralParser } from "../generated/OralParser.js";

const { AND, CLASS, CLOSE, COLON, COMMA, DOT, EXTENDS, ON, OPEN, PERMIT, SEMICOLON, TO, WEDGE, WHEN } =
  OralLexer;
const { BEGIN, GUARD, RESOURCE, SUBJECT } = OralParser;

/** What may follow "expect", beside "class". */
export const GRANT_KINDS: readonly (string | undefined)[] = ["acl", "log"];

/** Where parsing goes on after a fault: at the rest of the same statement, under `rule`, or at a new one. */
export interface Resumption {
  readonly index: number;
  readonly rule?: "conjunction" | "guard" | "fields" | "expectedMembers" | "entries";
}

/** `tokens` start with the faulty statement. */
export function resumption(tokens: readonly Token[], culprit: number): Resumption {
  const isExpectation = tokens[0].text === "expect" && tokens[1].type === CLASS;
  const head = isExpectation ? CLASS : tokens[0].type;
  const isRule = tokens[2]?.type === TO || (head === PERMIT && tokens[2]?.type !== OPEN);
  const members = isExpectation ? "expectedMembers" : head === CLASS ? "fields" : "entries";
  const hasBody = head === CLASS || tokens[2]?.type === OPEN;
  for (let index = culprit; ; index++) {
    const { type, line } = tokens[index];
    if (type === Token.EOF || (index > 0 && startsStatement(tokens, index))) return { index };
    const next = tokens[index + 1];
    if (head === OralParser.READING) {
      if (type === CLOSE && tokens[index].column === 0) return { index: index + 1 };
    } else if (head === OralParser.USE || head === OralParser.RELATION || head === OralParser.IGNORE) {
      if (type === SEMICOLON) return { index: index + 1 };
    } else if (head === GUARD) {
      if (type === BEGIN || type === SEMICOLON) return { index: index + 1 };
      if ((type === AND || type === WEDGE) && next.type !== Token.EOF)
        return { index: index + 1, rule: "guard" };
    } else if (isRule) {
      if (type === SEMICOLON) return { index: index + 1 };
      const joinsAtoms = (type === AND || type === WEDGE || type === WHEN) && next.type !== Token.EOF;
      if (joinsAtoms && tokens[index - 1].type !== ON) return { index: index + 1, rule: "conjunction" };
    } else if (hasBody && (type === COMMA || type === SEMICOLON) && tokens[index + 2]?.type === COLON) {
      const close = isExpectation ? endOfGroup(tokens, index) : undefined;
      if (close === undefined) return { index: index + 1, rule: members };
      index = close;
    } else if ((type === CLOSE || type === SEMICOLON) && next.line > line && next.column === 0) {
      if (next.type !== CLOSE) return { index: index + 1 };
    }
  }
}

/** The ")" that closes the group around this position, if any. In `names (1: a, 2: b)`, no member starts. */
function endOfGroup(tokens: readonly Token[], index: number): number | undefined {
  for (let at = index; at < tokens.length; at++) {
    const { type } = tokens[at];
    if (type === OralLexer.CLOSE_GROUP) return at;
    if (type === OralLexer.OPEN_GROUP || type === OPEN || type === CLOSE) break;
  }
  return undefined;
}

/** Whether the tokens from `index` look like the head of a statement, and stand where one would. */
export function startsStatement(tokens: readonly Token[], index: number): boolean {
  const typeAt = (offset: number): number | undefined => tokens[index + offset]?.type;
  const opensLine = tokens[index - 1].line < tokens[index].line;
  const followsEnd = typeAt(-1) === SEMICOLON || typeAt(-1) === CLOSE || typeAt(-1) === BEGIN;
  if (!opensLine && !followsEnd) return false;
  // Anywhere else, it is a rule's own "when".
  if (typeAt(0) === WHEN && followsEnd && (typeAt(1) === SUBJECT || typeAt(1) === RESOURCE)) return true;
  if (typeAt(0) === CLASS || typeAt(0) === PERMIT) return typeAt(1) !== COLON && typeAt(1) !== COMMA;
  if (
    tokens[index].text === "expect" &&
    (typeAt(1) === CLASS || GRANT_KINDS.includes(tokens[index + 1]?.text))
  )
    return true;
  if (tokens[index].text === "ignore" && tokens[index + 1]?.text === "table")
    return typeAt(2) !== COMMA && typeAt(2) !== CLOSE;
  if (tokens[index].text === "relation" && typeAt(2) === DOT) return tokens[index].column === 0;
  if (typeAt(2) === TO || typeAt(2) === EXTENDS) return tokens[index].column === 0;
  return typeAt(1) !== COLON && typeAt(2) === OPEN && (typeAt(3) === CLOSE || typeAt(4) === COLON);
}
