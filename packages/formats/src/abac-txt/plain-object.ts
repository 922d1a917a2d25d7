import type { FieldEntry, Location, ObjectDraft, Value } from "@orebac/model";

const NAME = String.raw`[^\s;:,{}()="*?]+`;
const WORD = String.raw`[^\s;,{}()="]+`;
const PLAIN_OBJECT = new RegExp(
  String.raw`^object\(${NAME}; id=${WORD}(?:; (?!id=)${NAME}=(?:${WORD}|\{${WORD}(?:, ${WORD})*\}))*\)$`,
);
/** Each repeat in the pattern takes room on the stack. */
const LONGEST = 10_000;

/**
 * The object on a line that is spaced as Orebac writes it, with the id first and nothing in quotes. One test shows that
 * such a line has no fault, so its fields can stay text until they are asked for, which a large file's memory needs.
 */
export function plainObject(text: string, file: string, line: number): ObjectDraft | undefined {
  if (text.length > LONGEST || !PLAIN_OBJECT.test(text)) return undefined;
  const classEnd = text.indexOf(";");
  const idEnd = endOfItem(text, classEnd + 1);
  const at = { file, line, column: 1 };
  return {
    className: text.slice("object(".length, classEnd),
    id: text.slice(classEnd + "; id=".length, idEnd),
    fields: new PlainFields(text, idEnd, at),
    unknown: undefined,
    at,
  };
}

/** A bare word may be a value, or say that there is none or that it is not known. */
export function valueOfWord(word: string): Value | null | undefined {
  return word === "null" ? null : word === "unknown" ? undefined : word;
}

function endOfItem(text: string, start: number): number {
  const end = text.indexOf(";", start);
  return end < 0 ? text.length - 1 : end;
}

class PlainFields implements Iterable<FieldEntry> {
  readonly #text: string;
  readonly #start: number;
  readonly #at: Location;

  constructor(text: string, start: number, at: Location) {
    this.#text = text;
    this.#start = start;
    this.#at = at;
  }

  [Symbol.iterator](): Iterator<FieldEntry> {
    const text = this.#text;
    const { file, line } = this.#at;
    const fields: FieldEntry[] = [];
    for (let end = this.#start; end < text.length - 1; ) {
      const start = end + "; ".length;
      const equals = text.indexOf("=", start);
      end = endOfItem(text, equals);
      const value =
        text[equals + 1] === "{"
          ? text.slice(equals + 2, end - 1).split(", ")
          : valueOfWord(text.slice(equals + 1, end));
      fields.push([text.slice(start, equals), value, { file, line, column: start + 1 }]);
    }
    return fields.values();
  }
}
