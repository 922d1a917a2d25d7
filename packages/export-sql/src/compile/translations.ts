import { InputError, type Language, type Operator, type Scalar } from "@orebac/model";
import { swapSides } from "@orebac/model/internal";
import type { DialectName } from "../dialects/dialect.js";
import type { Tables } from "./tables.js";
import type { Term } from "./terms.js";

/**
 * An operator in SQL: how the left side's members stand to the right side's, or a function from two single values to a
 * condition. Neither side ever lacks a value.
 */
export type SqlTranslation =
  | "overlap"
  | "superset"
  | "subset"
  | "same-set"
  | ((left: string, right: string, dialect: DialectName) => string);

/** A datatype's values in SQL. Equal values must compare as equal with `=`. */
export interface SqlSpelling {
  /** The value in a cell, from the SQL for its text. */
  value(text: string, dialect: DialectName): string;
  constant(value: Scalar, dialect: DialectName): string;
}

declare module "@orebac/model" {
  interface Translations {
    readonly sql?: SqlTranslation;
  }
  interface DatatypeTranslations {
    readonly sql?: SqlSpelling;
  }
}

const infix =
  (symbol: string): SqlTranslation =>
  (left, right) =>
    `${left} ${symbol} ${right}`;

/** Orebac's own operators are in layers below this one, so theirs are kept here. */
const BUNDLED = new Map<string, SqlTranslation>([
  ["equal", "overlap"],
  ["in", "overlap"],
  ["contains", "overlap"],
  ["intersects", "overlap"],
  ["supseteq", "superset"],
  ["subseteq", "subset"],
  ["seteq", "same-set"],
  ["less", infix("<")],
  ["at-most", infix("<=")],
  ["greater", infix(">")],
  ["at-least", infix(">=")],
]);

/** A plugin may give one of Orebac's names another meaning, so a name alone says nothing. */
function isBundled(language: Language, piece: Parameters<Language["extensionsFor"]>[0]): boolean {
  return language.extensionsFor(piece).every((name) => name === "built-in" || name.startsWith("@orebac/"));
}

export function operatorTranslation(language: Language, operator: Operator): SqlTranslation {
  if (operator.converseOf) return swapSides(operatorTranslation(language, operator.converseOf));
  const translation =
    operator.translations?.sql ?? (isBundled(language, operator) ? BUNDLED.get(operator.name) : undefined);
  if (translation && !operator.holdsWithoutValue) return translation;
  throw new InputError(`the plugin of the operator "${operator.name}" gives it no translations.sql`);
}

interface TypedTerms {
  value(cell: Term): Term;
  /** Left out if a constant is compared by its text. */
  constant?(value: Scalar): string;
}

export function datatypeTranslation({ classes, terms, dialect }: Tables, type: string): TypedTerms {
  const datatype = classes.language.datatype(type);
  const spelling = datatype?.translations?.sql;
  if (spelling)
    return {
      value: (cell) => ({
        sql: spelling.value(`nullif(${terms.text(cell)}, '')`, dialect.name),
        kind: "own",
      }),
      constant: (value) => spelling.constant(value, dialect.name),
    };
  if (!datatype) return { value: (cell) => cell };
  if (isBundled(classes.language, datatype))
    return { value: (cell) => (typeof datatype.parse("1") === "number" ? terms.integer(cell) : cell) };
  throw new InputError(`the plugin of the datatype ${type} gives it no translations.sql`);
}
