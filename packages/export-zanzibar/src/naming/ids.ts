import { createHash } from "node:crypto";

/** What a target allows in an object's id. */
export interface IdSyntax {
  /** Matches each UTF-16 code unit that must be escaped, `|` and `/` among them. */
  readonly escaped: RegExp;
  readonly maxLength: number;
}

/**
 * An id as the target takes it. No two ids give the same, since `|` and `/` appear only where this puts them.
 * It works on code units, so that a lone surrogate survives.
 */
export function encodeId(id: string, { escaped, maxLength }: IdSyntax): string {
  const text = id.replace(escaped, (unit) => `|${unit.charCodeAt(0).toString(16)}|`) || "|";
  return text.length <= maxLength ? text : `sha256/${createHash("sha256").update(text).digest("hex")}`;
}

/** `encodeId` in words, for whoever must write it again in an application. */
export function describeIds({ escaped, maxLength }: IdSyntax): string[] {
  return [
    `Replace each UTF-16 code unit that matches ${escaped.source} by its number in lower-case hexadecimal, between two | signs.`,
    "Write the empty id as |.",
    `If the result has more than ${maxLength} characters, write sha256/ and its SHA-256 in lower-case hexadecimal.`,
  ];
}
