import type { Language, Operator } from "@orebac/model";
import { isBundled } from "@orebac/model/internal";

/** What SQL and CEL say alike. */
type CommonTranslation =
  "overlap" | "superset" | "subset" | "same-set" | ((left: string, right: string) => string);

const infix =
  (symbol: string): CommonTranslation =>
  (left, right) =>
    `${left} ${symbol} ${right}`;

/** Orebac's own operators are in layers below this one, so theirs are kept here. */
const BUNDLED = new Map<string, CommonTranslation>([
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

export function bundledTranslation(language: Language, operator: Operator): CommonTranslation | undefined {
  return isBundled(language, operator) ? BUNDLED.get(operator.name) : undefined;
}
