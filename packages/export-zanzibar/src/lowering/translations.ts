import { bundledTranslation } from "@orebac/export-sql/internal";
import type { Language, Operator } from "@orebac/model";
import { swapSides } from "@orebac/model/internal";

/**
 * An operator in SpiceDB and OpenFGA: how the left side's members stand to the right side's, or a function from the
 * two sides to an expression, all in CEL. A side is an `int` for an Integer, a `bool` for a Boolean, and otherwise a
 * `string`, or a list of those. It never lacks a value.
 */
export type ZanzibarTranslation =
  "overlap" | "superset" | "subset" | "same-set" | ((left: string, right: string) => string);

declare module "@orebac/model" {
  interface Translations {
    readonly zanzibar?: ZanzibarTranslation;
  }
}

/** `undefined` too for an operator that holds without a value, since a missing relationship satisfies none. */
export function translationOf(language: Language, operator: Operator): ZanzibarTranslation | undefined {
  if (operator.holdsWithoutValue) return undefined;
  if (operator.converseOf) {
    const translation = translationOf(language, operator.converseOf);
    return translation && swapSides(translation);
  }
  return operator.translations?.zanzibar ?? bundledTranslation(language, operator);
}
