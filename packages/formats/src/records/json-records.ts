import { type Diagnostic, InputError, type Location, quote } from "@orebac/model";
import { walkJson } from "../json/walk.js";
import { endOfValue, type ListPlace, listsIn } from "./json-outline.js";
import {
  type Fields,
  MAX_RECORD_LENGTH,
  mayHaveLongNumbers,
  type RecordVisitor,
  withLongNumbersQuoted,
} from "./record.js";
import { isPage, listOfRecords, remarksOn, WHAT_IS_READ } from "./wrapper.js";

export interface JsonOptions {
  /** An object that is alone in the file may be a record, or must hold the records. By default it may be either. */
  readonly loneObject?: "record" | "wrapper";
  /** Refuses a key that is given twice, which takes a second pass over each record. */
  readonly isStrict?: boolean;
}

/** What may come next: a value of the file, an item of the list, a comma, or the rest of the wrapper. */
type State = "value" | "first item" | "item" | "comma" | "rest";

const FILLED = /[^\s\uFEFF]/g;

/** Finds the records in JSON that comes in parts: in a list, in a list under a wrapper, or one after another. */
export class JsonRecords {
  readonly #file: string;
  readonly #visit: RecordVisitor;
  readonly #options: JsonOptions;
  #text = "";
  #at = 0;
  #line = 1;
  /** The offset of the next line ending, which is not sought again for each record of one long line. */
  #lineEnd = -1;
  /** An unfinished value is scanned again only when the text has doubled. */
  #awaited = 0;
  #mayRound = false;
  #state: State = "value";
  /** The wrapper that is open, with its text before the list. */
  #wrapper: (ListPlace & { readonly head: string }) | undefined;
  #lastWrapper: { readonly fields: Fields; readonly path: string } | undefined;
  #values = 0;
  #records = 0;

  constructor(file: string, visit: RecordVisitor, options: JsonOptions = {}) {
    this.#file = file;
    this.#visit = visit;
    this.#options = options;
  }

  /** @throws InputError for bad syntax, or past a limit. */
  take(part: string): void {
    this.#text += part;
    if (this.#text.length >= this.#awaited) this.#scan(false);
  }

  /** `cutLine` is the last line, if the file has a record to a line and that one is cut short. */
  finish(): { cutLine?: number; warnings: Diagnostic[] } {
    this.#scan(true);
    const rest = this.#text;
    const isCutLine = this.#state === "value" && this.#records > 0 && !rest.includes("\n");
    if (this.#state !== "value" || (rest !== "" && !isCutLine)) {
      if (rest.startsWith("{") && rest.includes("\n")) this.#locateFault(rest, this.#line);
      throw new InputError("the JSON is cut short: what is open here is never closed", this.#here());
    }
    const last = this.#lastWrapper;
    const remarks = last ? remarksOn(last.fields, last.path, this.#records) : [];
    return {
      cutLine: rest === "" ? undefined : this.#line,
      warnings: remarks.map((message) => ({ message, at: { file: this.#file } })),
    };
  }

  #scan(isLast: boolean): void {
    this.#mayRound = mayHaveLongNumbers(this.#text);
    this.#lineEnd = -1;
    this.#moveTo(0);
    while (this.#skipSpace() && this.#step(isLast));
    this.#text = this.#text.slice(this.#at);
    this.#at = 0;
    if (this.#text.length > MAX_RECORD_LENGTH) throw this.#tooLong();
    this.#awaited = Math.min(2 * this.#text.length, MAX_RECORD_LENGTH + 1);
  }

  /** @returns false if it needs more text. */
  #step(isLast: boolean): boolean {
    if (this.#state === "value") return this.#value(isLast);
    if (this.#state === "rest") return this.#restOfWrapper();
    const next = this.#text[this.#at];
    if (next === "]" && this.#state !== "item") return this.#enter(this.#wrapper ? "rest" : "value");
    if (this.#state === "comma") {
      if (next === ",") return this.#enter("item");
      throw new InputError(`invalid JSON: expected "," or "]", not ${quote(next)}`, this.#here());
    }
    if (next !== "{") throw this.#noRecord();
    const end = endOfValue(this.#text, this.#at, this.#here());
    if (end < 0) return false;
    this.#emit(this.#parse(this.#text.slice(this.#at, end)), end);
    this.#state = "comma";
    return true;
  }

  #value(isLast: boolean): boolean {
    const text = this.#text;
    const next = text[this.#at];
    if (next === "{") return this.#recordOnLine() || this.#object(isLast);
    if (next === "[") {
      this.#values++;
      return this.#enter("first item");
    }
    if (this.#lineEnd === text.length && !isLast) return false;
    if (next !== "#" && !text.startsWith("//", this.#at)) throw this.#noRecord();
    this.#moveTo(this.#lineEnd);
    return true;
  }

  /** The quick way, for a line that is one whole record. */
  #recordOnLine(): boolean {
    if (this.#values === 0 || this.#lastWrapper || this.#lineEnd === this.#text.length) return false;
    const json = this.#text.slice(this.#at, this.#lineEnd);
    if (this.#options.isStrict || !json.trimEnd().endsWith("}")) return false;
    let record: Fields;
    try {
      record = JSON.parse(this.#mayRound ? withLongNumbersQuoted(json) : json);
    } catch {
      return false;
    }
    this.#emit(record, this.#lineEnd);
    return true;
  }

  /** An object at the top of the file, which is a record or holds them. */
  #object(isLast: boolean): boolean {
    const [text, start] = [this.#text, this.#at];
    const end = endOfValue(text, start, this.#here());
    if ((end < 0 ? text.length : end) - start > MAX_RECORD_LENGTH) {
      if (this.#openWrapper()) return true;
      if (end < 0) this.#locateFault(text.slice(start), this.#line);
      throw this.#tooLong();
    }
    if (end < 0) return false;
    FILLED.lastIndex = end;
    const isAlone = this.#values === 0 && !FILLED.test(text);
    if (isAlone && !isLast) return false;
    const { loneObject } = this.#options;
    const object = this.#parse(text.slice(start, end));
    const isRecords = this.#values > 0 && !this.#lastWrapper;
    const mayWrap = (isAlone && loneObject !== "record") || (!isRecords && isPage(object));
    if (mayWrap && this.#openWrapper()) return true;
    if (this.#lastWrapper || (isAlone && loneObject === "wrapper"))
      throw new InputError(
        `this JSON object holds no list of records. ${WHAT_IS_READ}. If its keys are names, make a record of each, as with jq 'to_entries' FILE`,
        this.#here(),
      );
    this.#values++;
    this.#emit(object, end);
    return true;
  }

  #openWrapper(): boolean {
    const list = listOfRecords(listsIn(this.#text, this.#at, this.#here()), this.#here());
    if (!list) return false;
    this.#values++;
    this.#wrapper = { ...list, head: this.#text.slice(this.#at, list.offset) };
    this.#moveTo(list.offset);
    return this.#enter("first item");
  }

  #restOfWrapper(): boolean {
    const { head = "", path = "", depth } = this.#wrapper ?? {};
    const end = endOfValue(this.#text, this.#at, this.#here(), depth);
    if (end < 0) return false;
    const firstLine = this.#line - (head.split("\n").length - 1);
    this.#lastWrapper = {
      path,
      fields: this.#parse(`${head}[]${this.#text.slice(this.#at, end)}`, firstLine),
    };
    this.#wrapper = undefined;
    this.#state = "value";
    this.#moveTo(end);
    return true;
  }

  #parse(written: string, line: number = this.#line): Fields {
    const json = this.#mayRound ? withLongNumbersQuoted(written) : written;
    if (this.#options.isStrict) this.#requireSound(json, line);
    try {
      return JSON.parse(json);
    } catch {
      this.#requireSound(json, line);
      throw new InputError("invalid JSON", this.#here());
    }
  }

  #requireSound(json: string, firstLine: number): void {
    try {
      walkJson(json, this.#file, () => {});
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const [{ message, at }] = error.diagnostics;
      throw new InputError(message, { file: this.#file, line: firstLine + (at?.line ?? 1) - 1 });
    }
  }

  /** A value that never closes may have lost a bracket or a quote long before the text ends. */
  #locateFault(json: string, line: number): void {
    try {
      this.#requireSound(withLongNumbersQuoted(json), line);
    } catch (error) {
      const lastLine = line + json.trimEnd().split("\n").length - 1;
      if (((error as InputError).diagnostics[0].at?.line ?? 0) < lastLine) throw error;
    }
  }

  #emit(record: Fields, end: number): void {
    if (end - this.#at > MAX_RECORD_LENGTH) throw this.#tooLong();
    this.#records++;
    this.#visit(record, this.#line);
    this.#moveTo(end);
  }

  /** Takes one character. */
  #enter(state: State): true {
    this.#state = state;
    this.#moveTo(this.#at + 1);
    return true;
  }

  /** @returns whether any text is left. */
  #skipSpace(): boolean {
    FILLED.lastIndex = this.#at;
    const isLeft = FILLED.test(this.#text);
    this.#moveTo(isLeft ? FILLED.lastIndex - 1 : this.#text.length);
    return isLeft;
  }

  #moveTo(offset: number): void {
    while (this.#lineEnd < offset) {
      if (this.#lineEnd >= 0) this.#line++;
      const found = this.#text.indexOf("\n", this.#lineEnd + 1);
      this.#lineEnd = found < 0 ? this.#text.length : found;
    }
    this.#at = offset;
  }

  #here(): Location {
    return { file: this.#file, line: this.#line };
  }

  #noRecord(): InputError {
    const found = quote(this.#text.slice(this.#at, Math.min(this.#lineEnd, this.#at + 12)));
    return new InputError(`expected a record in braces, not ${found}. ${WHAT_IS_READ}`, this.#here());
  }

  #tooLong(): InputError {
    return new InputError(
      `a record is longer than the limit of ${MAX_RECORD_LENGTH / 2 ** 20} MB`,
      this.#here(),
    );
  }
}
