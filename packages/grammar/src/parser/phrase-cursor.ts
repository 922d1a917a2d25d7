import { InputError, type Location, nearestName, type Problems, quote } from "@orebac/model";
import { ParserRuleContext, type ParseTree, type TerminalNode, type Token } from "antlr4ng";
import { OralLexer } from "../generated/OralLexer.js";
import { WordContext } from "../generated/OralParser.js";
import { endOf, startOf } from "./location.js";
import { textOf } from "./text.js";

export interface Piece {
  readonly kind: "name" | "literal" | "quoted" | "sign";
  readonly text: string;
  readonly at: Location;
}

/** A cursor on the words and signs of a phrase. A word in quotes is never taken for a keyword or a sign. */
export class PhraseCursor {
  readonly #pieces: Piece[] = [];
  readonly #end: Location;
  #index = 0;

  /** The phrase must not be empty. */
  constructor(phrase: ParserRuleContext, file: string, problems: Problems) {
    let previous: Token | undefined;
    const visit = (node: ParseTree): void => {
      if (node instanceof ParserRuleContext) {
        node.children.forEach(visit);
        return;
      }
      const token = (node as TerminalNode).symbol;
      const at = startOf(token, file);
      if (token.text === ">" && previous?.text?.endsWith("-") && previous.stop + 1 === token.start) {
        // "-" is a name character, so the lexer gave the arrow's first half to whatever it touches.
        const before = this.#pieces.pop() as Piece;
        if (before.kind !== "sign") this.#pieces.push({ ...before, text: before.text.slice(0, -1) });
        this.#pieces.push({ kind: "sign", text: "->", at: { ...at, column: token.column } });
      } else if (token.type === OralLexer.MARKED_NAME) {
        // The lexer takes the start of `a+b` for a name with a mark.
        const text = token.text as string;
        this.#pieces.push({ kind: "name", text: text.slice(0, -1), at });
        this.#pieces.push({
          kind: "sign",
          text: text.slice(-1),
          at: { ...at, column: token.column + text.length },
        });
      } else {
        const kind = node.parent instanceof WordContext ? kindOf(token) : "sign";
        this.#pieces.push({ kind, text: textOf(token, file, problems), at });
      }
      previous = token;
    };
    visit(phrase);
    this.#end = endOf(phrase.stop as Token, file);
  }

  get next(): Piece | undefined {
    return this.#pieces[this.#index];
  }

  get location(): Location {
    return this.next?.at ?? this.#end;
  }

  /** Whether these keywords or signs come next. */
  sees(...texts: readonly string[]): boolean {
    return texts.every((text, offset) => {
      const piece = this.#pieces[this.#index + offset];
      return piece?.text === text && piece.kind !== "quoted";
    });
  }

  accept(...texts: readonly string[]): boolean {
    const isNext = this.sees(...texts);
    if (isNext) this.#index += texts.length;
    return isNext;
  }

  expect(text: string, wanted: string = quote(text)): void {
    if (!this.accept(text)) this.fail(wanted);
  }

  /** Takes one of some keywords, which the message calls a `what`. */
  choose<T extends string>(what: string, choices: readonly T[]): T {
    const chosen = choices.find((choice) => this.accept(...choice.split(" ")));
    if (chosen !== undefined) return chosen;
    const { next } = this;
    if (next?.kind !== "name") return this.fail(`a ${what} (${listed(choices)})`);
    const meant = nearestName(next.text, choices);
    const guess = meant === undefined ? "" : `; did you mean ${quote(meant)}?`;
    throw new InputError(`unknown ${what} ${quote(next.text)}: write ${listed(choices)}${guess}`, next.at);
  }

  word(wanted: string): string {
    const { next } = this;
    if (!next || next.kind === "sign") return this.fail(wanted);
    this.#index++;
    return next.text;
  }

  /** The lexer takes `403:deny` for one literal. If that comes next, it becomes its three pieces. */
  partAtColon(): void {
    const { next } = this;
    const [, value, name] = (next?.kind === "literal" && /^(.+):(\p{L}+)$/u.exec(next.text)) || [];
    if (!next || value === undefined) return;
    const colon: Piece = { ...next, kind: "sign", text: ":" };
    this.#pieces.splice(this.#index, 1, { ...next, text: value }, colon, {
      ...next,
      kind: "name",
      text: name,
    });
  }

  /** `(a, b)` or `()`. */
  group<T>(member: () => T): T[] {
    this.expect("(");
    const members: T[] = [];
    if (this.accept(")")) return members;
    do members.push(member());
    while (this.accept(","));
    this.expect(")", '"," or ")"');
    return members;
  }

  /** One word, or a group of them. */
  words(wanted: string): string[] {
    return this.sees("(") ? this.group(() => this.word(wanted)) : [this.word(wanted)];
  }

  fail(wanted: string): never {
    const { next } = this;
    const found = next ? `${next.kind === "quoted" ? "the text " : ""}${quote(next.text)}` : "nothing more";
    const isPunctuation = next?.kind === "sign" && !["(", ")", ",", "->", "{", "}"].includes(next.text);
    const hint = isPunctuation ? "; text with spaces or punctuation goes in double quotes" : "";
    throw new InputError(`expected ${wanted}, but found ${found}${hint}`, this.location);
  }
}

function kindOf({ type }: Token): Piece["kind"] {
  if (type === OralLexer.STRING) return "quoted";
  return type === OralLexer.LITERAL ? "literal" : "name";
}

function listed(choices: readonly string[]): string {
  const quoted = choices.map(quote);
  return `${quoted.slice(0, -1).join(", ")} or ${quoted.at(-1)}`;
}
