import { nearestName, quote } from "@orebac/model";
import { NoViableAltException, type Parser, type RecognitionException, Token } from "antlr4ng";
import { OralLexer } from "../generated/OralLexer.js";
import { OralParser } from "../generated/OralParser.js";

const { COLON, DOT, EXTENDS, MARKED_NAME, NAME, NULL, OPEN, SYMBOL, TO, WEDGE } = OralLexer;
const QUOTING = "text with spaces or punctuation goes in double quotes";
const BRACKETS = "the only brackets are { and }";
const RELATION_FORM = "a relation reads: relation Class.name = Rows[field = this and condition].path;";
const IGNORING_FORM = `the statement reads: ignore table name, name; and ${QUOTING}`;

const TOKEN_HINTS: ReadonlyMap<number, string> = new Map([
  [OralLexer.FOREIGN_QUOTE, 'text goes in straight double quotes (")'],
  [OralLexer.OPEN_GROUP, BRACKETS],
  [OralLexer.CLOSE_GROUP, BRACKETS],
  [OralLexer.OPEN_FILTERS, BRACKETS],
  [OralLexer.CLOSE_FILTERS, BRACKETS],
  [OralParser.UNKNOWN, 'only the value of a field can be unknown; write "?" in quotes for the text'],
  [NULL, 'only a whole field can be null; write "null" in quotes for the text'],
]);

/** A token that the grammar does not allow, with what the parser knew when it got there. */
export class SyntaxFault {
  /** The token's position in the stream. */
  readonly index: number;
  readonly #expected: ReadonlySet<number>;
  /** The grammar rules under way, from the innermost. */
  readonly #rules: number[] = [];

  constructor(parser: Parser, cause: RecognitionException) {
    this.index = (cause.offendingToken ?? parser.getCurrentToken()).tokenIndex;
    const deadEnds = cause instanceof NoViableAltException ? cause.deadEndConfigs : null;
    this.#expected = new Set(
      deadEnds
        ? [...deadEnds].flatMap(({ state }) => parser.atn.nextTokens(state).toArray())
        : parser.getExpectedTokens().toArray(),
    );
    for (let at = parser.context; at; at = at.parent) this.#rules.push(at.ruleIndex);
  }

  /** The fault in plain words, and the token to point at. `tokens` start with the faulty statement. */
  describe(tokens: readonly Token[]): { message: string; token: Token } {
    const found = tokens[this.index];
    if (found.type === OralLexer.UNCLOSED_STRING) {
      return { message: 'this text has no closing quote (") on its line', token: found };
    }
    if (this.#within(OralParser.RULE_relation))
      return { message: `unexpected ${nameOf(found).replace(/^the /, "")}; ${RELATION_FORM}`, token: found };
    if (this.#within(OralParser.RULE_ignoring))
      return { message: `unexpected ${nameOf(found).replace(/^the /, "")}; ${IGNORING_FORM}`, token: found };
    if (this.#within(OralParser.RULE_grantsReading)) {
      const wanted = this.#expected.has(OralLexer.COMMA) ? '"," or "}"' : '"{"';
      const hint = found.type === OralLexer.FOREIGN_QUOTE ? `; ${TOKEN_HINTS.get(found.type)}` : "";
      return { message: `expected ${wanted}, but found ${nameOf(found)}${hint}`, token: found };
    }
    if (this.#within(OralParser.RULE_expectation) || this.#within(OralParser.RULE_expectedMembers))
      return this.#describeInExpectation(tokens);
    const [word, meant] = this.#misspelling(tokens) ?? [];
    if (word && word !== found) {
      return { message: `unknown keyword ${nameOf(word)}; did you mean "${meant}"?`, token: word };
    }
    const hint = meant ? `did you mean "${meant}"?` : this.#hint(tokens);
    const message = `expected ${this.#wanted(tokens)}, but found ${nameOf(found)}`;
    return { message: hint ? `${message}; ${hint}` : message, token: found };
  }

  #describeInExpectation(tokens: readonly Token[]): { message: string; token: Token } {
    const [previous, found] = [tokens[this.index - 1], tokens[this.index]];
    const inGroup = this.#within(OralParser.RULE_group);
    // Without its ",", a member swallows the name of the next.
    const followsMember = !inGroup && this.#expected.has(OralLexer.COMMA);
    if (
      found.type === COLON &&
      followsMember &&
      previous.type === NAME &&
      tokens[this.index - 2].type !== COLON
    )
      return { message: `expected "," or "}", but found ${nameOf(previous)}`, token: previous };
    const message = `expected ${this.#wantedInExpectation(previous)}, but found ${nameOf(found)}`;
    const isTooDeep = inGroup && found.type === OralLexer.OPEN_GROUP;
    const quotes = found.type === OralLexer.FOREIGN_QUOTE ? TOKEN_HINTS.get(found.type) : undefined;
    const hint = isTooDeep ? "brackets go two deep at most" : quotes;
    return { message: hint ? `${message}; ${hint}` : message, token: found };
  }

  #wantedInExpectation(previous: Token): string {
    const expected = this.#expected;
    if (expected.has(OralLexer.CLOSE_GROUP)) return '")"';
    if (expected.has(OPEN)) return '"{"';
    if (!this.#within(OralParser.RULE_expectedMembers)) return "a class name";
    if (expected.has(COLON)) return previous.text === "ignore" ? "a column" : '":"';
    if (previous.type === COLON) return "a type";
    return expected.has(OralLexer.COMMA) ? '"," or "}"' : "a field name";
  }

  #within(rule: number): boolean {
    return this.#rules.includes(rule);
  }

  #amongAtoms(): boolean {
    return this.#within(OralParser.RULE_conjunction) || this.#within(OralParser.RULE_guard);
  }

  #wanted(tokens: readonly Token[]): string {
    const expected = this.#expected;
    const previous = tokens[this.index - 1]?.type;
    if (this.index === 0) return '"class", "permit" or an object';
    const afterAtom = this.#within(OralParser.RULE_guard) ? '"and" or "{"' : '"and" or ";"';
    if (expected.has(WEDGE)) return afterAtom;
    if (this.#rules[0] === OralParser.RULE_statement) {
      if (tokens[0].type === NAME) return this.index === 1 ? "an id" : 'a class name or "{"';
      return this.index === 1 ? "a class name" : '"to"';
    }
    if (!expected.has(NAME)) {
      const choices = [...expected].flatMap((type) => OralLexer.literalNames[type] ?? []);
      return choices
        .map((literal) => `"${literal.slice(1, -1)}"`)
        .sort()
        .join(" or ");
    }
    if (this.#within(OralParser.RULE_usage)) return "the name of an extension";
    if (this.#within(OralParser.RULE_set) || this.#within(OralParser.RULE_members)) return 'a value or "}"';
    if (this.#within(OralParser.RULE_atom)) {
      if (previous === DOT) return "a field name";
      // The last word could still have been part of the operator, but is far more likely the constant.
      if (previous === NAME && this.#followsOperator(tokens)) return afterAtom;
      return expected.has(OPEN) ? "a value or a path after the operator" : "an operator";
    }
    if (previous === COLON) return this.#within(OralParser.RULE_field) ? "a type" : "a value";
    if (this.#within(OralParser.RULE_fields) || this.#within(OralParser.RULE_entries)) return "a field name";
    if (!expected.has(OralLexer.LITERAL)) return "a class name";
    return this.#within(OralParser.RULE_permission) ? "an action" : "an id";
  }

  /** Whether the token before the fault comes after the first token of the atom's operator. */
  #followsOperator(tokens: readonly Token[]): boolean {
    const [third, second] = [tokens[this.index - 3].type, tokens[this.index - 2].type];
    return second === SYMBOL || (second === NAME && third !== DOT);
  }

  /** What stands where "and" belongs, if the start of the next atom was taken for the right side of this one. */
  #joiner(tokens: readonly Token[]): Token | undefined {
    if (!this.#expected.has(WEDGE)) return undefined;
    let start = this.index - 1;
    while (tokens[start - 1]?.type === DOT) start -= 2;
    const isPath = [OralLexer.SUBJECT, OralLexer.RESOURCE].includes(tokens[start]?.type);
    return isPath ? tokens[start - 1] : undefined;
  }

  /** The word that is nearly a keyword. It may stand before the fault, having passed for a name. */
  #misspelling(tokens: readonly Token[]): [Token, string] | undefined {
    const found = tokens[this.index];
    const suspects: [Token, string[]][] = [];
    const isThird = this.index === 2;
    if (isThird && found.type === TO) suspects.push([tokens[0], ["permit"]]);
    if (isThird && found.type === DOT) suspects.push([tokens[0], ["relation", "when"]]);
    if ((isThird && found.type === EXTENDS) || found.type === MARKED_NAME) {
      suspects.push([tokens[0], ["class"]]);
    }
    if (found.type === DOT && this.#amongAtoms()) {
      suspects.push([tokens[this.index - 1], ["resource", "subject"]]);
    }
    const joiner = this.#joiner(tokens);
    if (joiner) suspects.push([joiner, ["and"]]);
    const keywords = [...this.#expected].flatMap((type) => OralLexer.literalNames[type]?.match(/\w+/) ?? []);
    suspects.push([found, keywords]);
    for (const [token, choices] of suspects) {
      const meant = token.type === NAME ? nearestName(token.text ?? "", choices) : undefined;
      if (meant) return [token, meant];
    }
    return undefined;
  }

  #hint(tokens: readonly Token[]): string | undefined {
    const [found, joiner] = [tokens[this.index], this.#joiner(tokens)];
    const inAtom = this.#amongAtoms();
    if (inAtom && [found.text, joiner?.text].includes("or")) return 'there is no "or": write two rules';
    if (TOKEN_HINTS.has(found.type)) return TOKEN_HINTS.get(found.type);
    if (joiner && [SYMBOL, NAME].includes(found.type)) return 'each further atom needs an "and" before it';
    const followsValue = this.#expected.has(inAtom ? WEDGE : OralLexer.COMMA);
    const isPunctuation = [SYMBOL, DOT, COLON].includes(found.type);
    const inClass = this.#within(OralParser.RULE_fields);
    return followsValue && isPunctuation && !inClass ? QUOTING : undefined;
  }
}

function nameOf({ type, text = "" }: Token): string {
  if (type === Token.EOF) return "the end of the file";
  if (type === OralLexer.STRING) return `the text ${quote(text.slice(1, -1))}`;
  if (type !== OralLexer.OTHER) return quote(text);
  return `the invisible character U+${text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
}
