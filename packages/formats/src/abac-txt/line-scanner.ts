import { InputError, type Location, quote } from "@orebac/model";

const SPACE = /\s*/y;
const BARE_TEXT = /[^\s;,{}()="]+/y;
const QUOTED_TEXT = /"[^"\\]*(?:\\.[^"\\]*)*"/y;

/** A cursor on one line. It always rests on the next thing that is not a space. */
export class LineScanner {
  readonly #text: string;
  readonly #file: string;
  readonly #line: number;
  #offset = 0;

  constructor(text: string, file: string, line: number) {
    this.#text = text;
    this.#file = file;
    this.#line = line;
    this.#moveTo(0);
  }

  get location(): Location {
    return { file: this.#file, line: this.#line, column: this.#offset + 1 };
  }

  /** The next character, or "" at the end of the line. */
  get next(): string {
    return this.#text.charAt(this.#offset);
  }

  /** Whether only a comment is left, if anything. */
  get isDone(): boolean {
    return this.next === "" || this.next === "#";
  }

  accept(character: string): boolean {
    if (this.next !== character) return false;
    this.#moveTo(this.#offset + 1);
    return true;
  }

  expect(character: string, expected: string = `"${character}"`): void {
    if (!this.accept(character)) this.fail(expected);
  }

  /** What a sticky pattern matches here, without moving. */
  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#offset;
    return pattern.test(this.#text) ? this.#text.slice(this.#offset, pattern.lastIndex) : undefined;
  }

  take(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    if (found !== undefined) this.#moveTo(this.#offset + found.length);
    return found;
  }

  /** A bare word, or text in double quotes with JSON's escapes. */
  text(expected: string): string {
    if (this.next !== '"') return this.take(BARE_TEXT) ?? this.fail(expected);
    const at = this.location;
    const quoted = this.take(QUOTED_TEXT);
    if (quoted === undefined) throw new InputError("the quoted text is never closed", at);
    try {
      return JSON.parse(quoted);
    } catch {
      throw new InputError("the quoted text has a control character or an escape that JSON lacks", at);
    }
  }

  /** `{a, b}` */
  set(member: string): string[] {
    this.expect("{");
    const members: string[] = [];
    if (this.accept("}")) return members;
    do members.push(this.text(member));
    while (this.accept(","));
    this.expect("}", '"," or "}"');
    return members;
  }

  fail(expected: string): never {
    const found = this.next === "" ? "the end of the line" : quote(this.peek(BARE_TEXT) ?? this.next);
    throw new InputError(`expected ${expected}, not ${found}`, this.location);
  }

  #moveTo(offset: number): void {
    const code = this.#text.charCodeAt(offset);
    this.#offset = offset;
    if (code <= 0x20 || code > 0x7e) this.#offset += this.peek(SPACE)?.length ?? 0;
  }
}
