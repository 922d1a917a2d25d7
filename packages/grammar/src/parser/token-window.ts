import { InputError } from "@orebac/model";
import { CharStream, CommonTokenStream, Token } from "antlr4ng";
import { OralLexer } from "../generated/OralLexer.js";
import { OralParser } from "../generated/OralParser.js";
import { startOf } from "./location.js";
import { GRANT_KINDS, startsStatement } from "./resumption.js";

const { CLOSE, COMMA, OPEN, PERMIT, SEMICOLON } = OralLexer;

const MAX_STATEMENT_TOKENS = 1_000_000;
/** More than it takes to recognise the head of a statement. */
const LOOKAHEAD = 8;
const OPENING_WORDS: ReadonlyMap<string | undefined, number> = new Map([
  ["use", OralParser.USE],
  ["relation", OralParser.RELATION],
  ["ignore", OralParser.IGNORE],
  ["when", OralParser.GUARD],
]);
const LANDMARKS: ReadonlySet<number> = new Set([OPEN, CLOSE, SEMICOLON, OralParser.BEGIN, Token.EOF]);
const BEFORE_VALUE: ReadonlySet<number> = new Set([OralLexer.COLON, OPEN, COMMA]);

/** The tokens of one statement at a time. Those of a whole file would take fifty times its size. */
export class TokenWindow extends CommonTokenStream {
  readonly #file: string;
  /** Then `expect acl { }` is one of its objects. */
  readonly #hasClassExpect: boolean;

  constructor(source: string, file: string) {
    super(new OralLexer(CharStream.fromString(source)));
    this.#file = file;
    this.#hasClassExpect = /^[^#\n]*?\bclass\s+expect\s*(\{|extends\b)/m.test(source);
  }

  /** Drops the tokens already read, so that the current one is at position 0. */
  forgetRead(): void {
    this.tokens = this.tokens.slice(this.p);
    this.p = 0;
    for (const [index, token] of this.tokens.entries()) token.tokenIndex = index;
  }

  /** Makes a keyword of the statement's first word, unless it is the class of an object. */
  markKeyword(): void {
    const first = this.LT(1) as Token;
    const opensReading = first.text === "expect" && GRANT_KINDS.includes(this.LT(2)?.text);
    if (opensReading && !(this.#hasClassExpect && this.LA(3) === OPEN)) first.type = OralParser.READING;
    const keyword = OPENING_WORDS.get(first.text);
    if (keyword === undefined || this.LA(3) === OPEN) return;
    first.type = keyword;
    if (keyword === OralParser.GUARD) this.#markBegin();
  }

  /** Finds the "{" that ends a guard. The grammar alone would read `= true {` as an operator and a set. */
  #markBegin(): void {
    let at = this.#nextLandmark(0);
    while (this.tokens[at].type === OPEN) {
      const end = this.#nextLandmark(at);
      const isRule =
        this.tokens[at + 1].type === PERMIT && end > at + 2 && this.tokens[at + 2].type !== COMMA;
      const isSet = this.tokens[end].type === CLOSE && end > at + 1 && !isRule;
      if (isSet) at = this.#nextLandmark(end);
      else this.tokens[at].type = OralParser.BEGIN;
    }
  }

  /** The position of the first brace, semicolon or end of the file after this one. */
  #nextLandmark(index: number): number {
    let at = index;
    do this.sync(++at);
    while (!LANDMARKS.has(this.tokens[at].type));
    return at;
  }

  /** The tokens so far, and on past the head of the first statement after position `index`. */
  throughNextStatement(index: number): readonly Token[] {
    let at = index;
    do this.sync(++at + LOOKAHEAD);
    while (
      at < this.tokens.length &&
      this.tokens[at].type !== Token.EOF &&
      !startsStatement(this.tokens, at)
    );
    return this.tokens;
  }

  override fetch(count: number): number {
    if (this.tokens.length > MAX_STATEMENT_TOKENS) {
      const message = `this statement is too long: the limit is ${MAX_STATEMENT_TOKENS} words and symbols`;
      throw new InputError(message, startOf(this.tokens[0], this.#file));
    }
    const fetched = super.fetch(count);
    for (let at = this.tokens.length - fetched; at < this.tokens.length; at++) this.#markUnknown(at);
    return fetched;
  }

  /** Elsewhere "?" is a multiplicity, or a part of an operator. */
  #markUnknown(at: number): void {
    const token = this.tokens[at];
    if (token.type === OralLexer.SYMBOL && token.text === "?" && BEFORE_VALUE.has(this.tokens[at - 1]?.type))
      token.type = OralParser.UNKNOWN;
  }
}
