import { InputError, type Language, type Operator, type Scalar } from "@orebac/model";
import { isBundled, swapSides } from "@orebac/model/internal";
import type { DialectName } from "../dialects/dialect.js";
import { bundledTranslation } from "./bundled-operators.js";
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

export function operatorTranslation(language: Language, operator: Operator): SqlTranslation {
  if (operator.converseOf) return swapSides(operatorTranslation(language, operator.converseOf));
  const translation = operator.translations?.sql ?? bundledTranslation(language, operator);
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
