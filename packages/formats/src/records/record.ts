import { InputError, type Location } from "@orebac/model";

/** One record, as JSON has it. */
export type Fields = Readonly<Record<string, unknown>>;
export type RecordVisitor = (record: Fields, line: number) => void;

/** No record or line is this long, and a stream must not gather without end. */
export const MAX_RECORD_LENGTH: number = 2 ** 23;
/** Keys may be data, as in a map by id, so there is a limit to the paths that become columns. */
export const MAX_COLUMNS: number = 2000;
const MAX_DEPTH = 64;

/** Spelt out, it lets V8 skip ahead, which makes it several times as fast as the next. */
const MANY_DIGITS = new RegExp(String.raw`\d`.repeat(16));
const MAY_BE_LONG_NUMBER = /[:,[]\s*-?\d{16}/;
/** A text, or a whole number that a double may round. */
const TEXT_OR_LONG_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;

export function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isListOfRecords(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && value.some(isRecord);
}

/** Whether the text starts with an object or a list of them, perhaps under comment lines. */
export function opensAsJson(text: string): boolean {
  const start = text.slice(0, 65_536).replace(/^(?:\s*(?:\/\/|#).*\n)+/, "");
  return /^\s*(\[\s*)?\{\s*["}]|^\s*\[\s*\]\s*$/.test(start);
}

export function mayHaveLongNumbers(json: string): boolean {
  return MANY_DIGITS.test(json) && MAY_BE_LONG_NUMBER.test(json);
}

/** The same JSON with its long numbers as texts, since a rounded id could name another object. */
export function withLongNumbersQuoted(json: string): string {
  if (!mayHaveLongNumbers(json)) return json;
  return json.replace(TEXT_OR_LONG_NUMBER, (token) => (token[0] === '"' ? token : `"${token}"`));
}

/** @throws InputError past the limit of nesting. */
export function requireDepth(depth: number, at: Location): void {
  if (depth > MAX_DEPTH) throw new InputError(`nesting is past the limit of ${MAX_DEPTH} levels`, at);
}
