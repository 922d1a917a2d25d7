import type { Language, Operator, PathModifier } from "@orebac/model";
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

const infix =
  (symbol: string): ZanzibarTranslation =>
  (left, right) =>
    `${left} ${symbol} ${right}`;

/** Orebac's own operators are in layers below this one, so theirs are kept here. */
const BUNDLED = new Map<string, ZanzibarTranslation>([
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
export function isBundled(language: Language, piece: Operator | PathModifier): boolean {
  return language.extensionsFor(piece).every((name) => name === "built-in" || name.startsWith("@orebac/"));
}

/** `undefined` too for an operator that holds without a value, since a missing relationship satisfies none. */
export function translationOf(language: Language, operator: Operator): ZanzibarTranslation | undefined {
  if (operator.holdsWithoutValue) return undefined;
  if (operator.converseOf) {
    const translation = translationOf(language, operator.converseOf);
    return translation && swapSides(translation);
  }
  return (
    operator.translations?.zanzibar ??
    (isBundled(language, operator) ? BUNDLED.get(operator.name) : undefined)
  );
}
