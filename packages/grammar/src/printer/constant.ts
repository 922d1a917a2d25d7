import { isName, isSet, membersOf, type Scalar, type Value } from "@orebac/model";

const KEYWORDS = new Set("class extends permit to on when and subject resource null".split(" "));
const LITERAL = /^[+-]?\d[\w.:/+-]*$/;
const BROKEN_LITERAL = /[.:/+]{2}|[.:/+]$/;
/** Characters that a reviewer cannot see, or that reorder what they do see. */
const INVISIBLE = /(?! )[\p{Cc}\p{Cf}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;

/** An id, action or datatype value: bare where that reads back the same, and otherwise quoted. */
export function printConstant(scalar: Scalar): string {
  const text = String(scalar);
  const isWord = isName(text) && !KEYWORDS.has(text) && text.search(INVISIBLE) < 0;
  return isWord || (LITERAL.test(text) && !BROKEN_LITERAL.test(text)) ? text : printQuoted(text);
}

export function printValue(value: Value): string {
  return isSet(value) ? `{${value.map(printConstant).join(", ")}}` : printConstant(value);
}

/** An unknown value, or a set of which only these members are known. */
export function printUnknown(known: Value | undefined): string {
  return known === undefined ? "?" : `{${membersOf(known).map(printConstant).join(", ")}, ?}`;
}

/** An operator's spelling, quoted in the rare case that it is not plain words and runs of symbols. */
export function printSpelling(spelling: string): string {
  const isPlain = (part: string): boolean =>
    isName(part)
      ? !KEYWORDS.has(part) || part === "to" || part === "on"
      : /^[\p{S}!%&*/?@\\-]+$/u.test(part) && !/[∧`]|\/\//.test(part);
  return spelling.split(" ").every(isPlain) ? spelling : printQuoted(spelling);
}

export function printQuoted(text: string): string {
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(INVISIBLE, (found) => found.split("").map(escapeUnit).join(""));
}
