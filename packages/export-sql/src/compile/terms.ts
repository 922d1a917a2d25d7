import { InputError, quote } from "@orebac/model";
import type { SourceColumn, SourceTable } from "@orebac/plugin";
import type { Dialect } from "../dialects/dialect.js";
import { columnKind, isWholeNumber, type Kind } from "./columns.js";
import { allOf, anyOf } from "./scope.js";

/** A value in SQL. */
export interface Term {
  readonly sql: string;
  /** "own" is a value that a datatype's plugin has made. */
  readonly kind: Kind | "own";
  /** Present if it is a column as it stands, so that an index can find it. */
  readonly stored?: { readonly table: SourceTable; readonly column: SourceColumn };
  /** For a Boolean: a plainer test for one value than a comparison of `sql`. */
  readonly is?: (value: boolean) => string;
}

const WORDS = { true: "('1', 't', 'true', 'y', 'yes')", false: "('0', 'f', 'false', 'n', 'no')" };
/** Text that the same type of two columns compares exactly, though a cast would lose their indexes. */
const EXACT_TYPE = /^uuid$/i;

/** Compares values as Orebac compares their cells: by their exact text, with `''` and NULL as no value. */
export class Terms {
  readonly #dialect: Dialect;

  constructor(dialect: Dialect) {
    this.#dialect = dialect;
  }

  /** Line breaks are spelt out, since queries are indented. */
  literal(text: string): string {
    const dialect = this.#dialect;
    if (!text.includes("\n")) return dialect.literal(text);
    const lines = text.split("\n").map((line) => dialect.literal(line));
    return dialect.concat(lines.flatMap((line, i) => (i > 0 ? [dialect.newline, line] : line)));
  }

  identifier(name: string): string {
    if (/[\r\n]/.test(name)) throw new InputError(`the name ${quote(name)} has a line break`);
    return this.#dialect.identifier(name);
  }

  column(alias: string, table: SourceTable, column: SourceColumn): Term {
    const sql = `${alias}.${this.identifier(column.name)}`;
    const term = {
      sql,
      kind: column.isList ? "text" : columnKind(column),
      stored: { table, column },
    } as const;
    return term.kind === "boolean" && !this.#dialect.hasBooleans ? this.#spelt(sql) : term;
  }

  text(term: Term): string {
    const { sql, kind, stored } = term;
    if (kind === "boolean")
      return `CASE WHEN ${this.is(term, true)} THEN 'true' WHEN ${this.is(term, false)} THEN 'false' END`;
    if (kind === "decimal" || kind === "time")
      throw new InputError(
        `each database spells the ${kind} in column ${quote(stored?.column.name ?? sql)} in its own way`,
      );
    return kind === "text" && !stored ? sql : this.#dialect.text(sql, kind === "text");
  }

  integer(term: Term): Term {
    return term.kind === "integer" ? term : { sql: this.#dialect.integer(this.text(term)), kind: "integer" };
  }

  boolean(term: Term): Term {
    if (term.kind === "boolean") return term;
    if (term.kind !== "integer") return this.#spelt(this.text(term));
    return this.#decided((value) => `${term.sql} = ${Number(value)}`);
  }

  is({ sql, is }: Term, value: boolean): string {
    return is?.(value) ?? `${sql} = ${value ? "TRUE" : "FALSE"}`;
  }

  hasValue(term: Term): string {
    const { sql, kind } = term;
    const dialect = this.#dialect;
    if (kind === "text" || kind === "category") return `${dialect.exact(this.text(term))} <> ''`;
    // SQLite lets a column of any type hold an empty text, and MySQL has a date of zeros.
    if (dialect.name === "sqlite") return `${sql} <> ''`;
    const mayBeZeros = dialect.name === "mysql" && (kind === "date" || kind === "time");
    return mayBeZeros ? `${dialect.text(sql, false)} NOT LIKE '0000-00-00%'` : `${sql} IS NOT NULL`;
  }

  /** That the value, as text, is one of these. */
  among(term: Term, texts: readonly string[]): string {
    if (term.kind === "boolean")
      return anyOf(
        [true, false].filter((each) => texts.includes(`${each}`)).map((each) => this.is(term, each)),
      );
    if (term.kind === "integer") return oneOf(term.sql, texts.filter(isWholeNumber));
    const literals = texts.map((text) => this.literal(text));
    return oneOf(this.#dialect.exact(this.text(term)), literals);
  }

  /** That two values are the same. Any cast is on the side of `known`, so that an index can find `sought`. */
  same(sought: Term, known: Term): string {
    const plain = `${sought.sql} = ${known.sql}`;
    if (sought.kind === "own") return plain;
    if (sought.kind === "integer") return `${sought.sql} = ${this.integer(known).sql}`;
    if (sought.kind === "boolean" && known.kind === "boolean") return `(${sought.sql}) = (${known.sql})`;
    const [ours, theirs] = [sought, known].map(({ stored }) => stored?.column.declared);
    const isOneType = ours !== undefined && ours === theirs && sought.kind === known.kind;
    const dialect = this.#dialect;
    if (isOneType && dialect.name === "postgres" && EXACT_TYPE.test(ours)) return plain;
    const exact = `${dialect.exact(this.text(sought))} = ${this.text(known)}`;
    // MySQL has no index for the exact comparison, so the column's own goes before it.
    return isOneType && dialect.name === "mysql" ? allOf([plain, exact]) : exact;
  }

  #spelt(text: string): Term {
    return this.#decided((value) => `lower(${text}) IN ${WORDS[`${value}`]}`);
  }

  #decided(is: (value: boolean) => string): Term {
    return { sql: `CASE WHEN ${is(true)} THEN TRUE WHEN ${is(false)} THEN FALSE END`, kind: "boolean", is };
  }
}

function oneOf(sql: string, constants: readonly string[]): string {
  if (constants.length === 0) return "FALSE";
  return constants.length === 1 ? `${sql} = ${constants[0]}` : `${sql} IN (${constants.join(", ")})`;
}
