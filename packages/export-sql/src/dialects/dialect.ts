import { InputError } from "@orebac/model";

export type DialectName = "sqlite" | "postgres" | "mysql";

/** The members of a cell, as an item of a FROM clause. */
export interface Members {
  readonly from: string;
  /** One member, as text. */
  readonly value: string;
}

/** What the databases spell differently. Arguments and results are SQL, unless they are called names or texts. */
export interface Dialect {
  readonly name: DialectName;
  /** The parameters that hold the keys of a request. */
  readonly parameters: { readonly subject: string; readonly resource: string };
  /** Whether it has Booleans, and not merely columns that are called so. */
  readonly hasBooleans: boolean;
  /** A line break, as an expression. */
  readonly newline: string;
  identifier(name: string): string;
  literal(text: string): string;
  /** `isText` says that it is known to be text already. */
  text(value: string, isText: boolean): string;
  /** A text that equals only the same characters, whatever its column's collation. */
  exact(text: string): string;
  /** NULL unless the text is a whole number. */
  integer(text: string): string;
  concat(texts: readonly string[]): string;
  isDigits(text: string): string;
  /** The length in characters. */
  length(text: string): string;
  /** The text up to and with its first colon; empty if it has none. */
  throughColon(text: string): string;
  /** What follows the last separator, which is one character. */
  lastPart(text: string, separator: string): string;
  split(text: string, separator: string, alias: string): Members;
  /** The members of the list at these keys, the value there, or the keys of the flags there that are on. */
  json(text: string, keys: readonly string[], alias: string): Members;
  /** Whether a recursion cannot safely hold this SQL. */
  endangersRecursion?(sql: string): boolean;
  /** A value that the first SELECT of a recursion gives, in a type wide enough for the later ones. */
  widened(value: string, isInteger: boolean): string;
}

export function doubleQuoted(name: string): string {
  return `"${withoutNul(name).replaceAll('"', '""')}"`;
}

export function singleQuoted(text: string): string {
  return `'${withoutNul(text).replaceAll("'", "''")}'`;
}

export function withoutNul(text: string): string {
  if (text.includes("\0")) throw new InputError("SQL cannot hold the character NUL");
  return text;
}

export function jsonPath(keys: readonly string[]): string {
  return ["$", ...keys.map((key) => JSON.stringify(key))].join(".");
}

/** A separator as it stands within a JSON text. */
export function jsonEscaped(separator: string): string {
  return JSON.stringify(separator).slice(1, -1);
}
