import { InputError, quote } from "@orebac/model";
import type { TableName } from "../catalog.js";
import { splitAt, type Token } from "./statements.js";

/** A place in a statement, or in one of its parts. */
export class Cursor {
  readonly #tokens: readonly Token[];
  readonly #file: string;
  #position = 0;

  constructor(tokens: readonly Token[], file: string) {
    this.#tokens = tokens;
    this.#file = file;
  }

  peek(ahead = 0): Token | undefined {
    return this.#tokens[this.#position + ahead];
  }

  skip(): void {
    this.#position++;
  }

  /** Whether one of the phrases, such as `PRIMARY KEY`, comes next. */
  sees(...phrases: readonly string[]): boolean {
    const isAt = (word: string, ahead: number): boolean => {
      const token = this.peek(ahead);
      return (token?.kind === "word" || token?.kind === "mark") && token.text.toUpperCase() === word;
    };
    return phrases.some((phrase) => phrase.split(" ").every(isAt));
  }

  /** Moves past the first of the phrases that comes next, if one does. */
  take(...phrases: readonly string[]): boolean {
    const found = phrases.find((phrase) => this.sees(phrase));
    this.#position += found?.split(" ").length ?? 0;
    return found !== undefined;
  }

  /** Moves past the next place where the phrase stands, or else to the end. */
  seek(phrase: string): boolean {
    while (this.peek() && !this.sees(phrase)) this.skip();
    return this.take(phrase);
  }

  name(): string {
    const token = this.peek();
    if (!token || token.kind === "mark" || token.kind === "group") throw this.error("expected a name");
    this.skip();
    return token.text;
  }

  qualifiedName(): TableName {
    const parts = [this.name()];
    while (this.take(".")) parts.push(this.name());
    return { namespace: parts.at(-2), name: parts[parts.length - 1] };
  }

  /** What is left, parted at its commas. */
  clauses(): Cursor[] {
    return this.#parted(this.#tokens.slice(this.#position));
  }

  /** The items of the next list in parentheses. */
  list(): Cursor[] {
    while (this.peek() && !this.peek()?.inner) this.skip();
    const inner = this.peek()?.inner;
    if (!inner) throw this.error("expected a list of columns in parentheses");
    this.skip();
    return this.#parted(inner);
  }

  /** The same tokens, to be read again from here. */
  copy(): Cursor {
    return new Cursor(this.#tokens.slice(this.#position), this.#file);
  }

  error(message: string): InputError {
    const token = this.peek();
    const line = (token ?? this.#tokens.at(-1))?.line;
    return new InputError(token?.text ? `${message}, at ${quote(token.text)}` : message, {
      file: this.#file,
      line,
    });
  }

  #parted(tokens: readonly Token[]): Cursor[] {
    return splitAt(tokens, ",").map((run) => new Cursor(run, this.#file));
  }
}
