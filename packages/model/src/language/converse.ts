import type { Operator } from "./operator.js";

/** Before any spelling of an operator, this swaps its sides. So every format can keep the subject on the left. */
const PREFIX = "converse of ";

export const converseSpelling = (spelling: string): string => PREFIX + spelling;

/** The spelling that this one is the converse of, if it is one. */
export function reversedSpelling(spelling: string): string | undefined {
  return spelling.startsWith(PREFIX) ? spelling.slice(PREFIX.length) : undefined;
}

/** The operator with its sides swapped, for constraints alone. A complement's converse needs the converse of its base. */
export function deriveConverse(base: Operator, complementOf: Operator | undefined): Operator {
  const form = base.constraint;
  return {
    name: converseSpelling(base.name),
    spellings: base.spellings?.map(converseSpelling),
    converseOf: base,
    complementOf,
    holds: (left, right) => base.holds(right, left),
    holdsWithoutValue: base.holdsWithoutValue,
    cost: base.cost,
    constraint: form && {
      accepts: (left, right) => form.accepts(right, left),
      whenOverlapping: form.whenOverlapping,
      isEquality: form.isEquality,
    },
  };
}

type SetRelation = "overlap" | "superset" | "subset" | "same-set";
type Translation<Rest extends unknown[]> =
  SetRelation | ((left: string, right: string, ...rest: Rest) => string);

/** An operator's translation, as that of its converse. */
export function swapSides<Rest extends unknown[]>(translation: Translation<Rest>): Translation<Rest> {
  if (typeof translation === "function") return (left, right, ...rest) => translation(right, left, ...rest);
  if (translation === "superset") return "subset";
  return translation === "subset" ? "superset" : translation;
}
