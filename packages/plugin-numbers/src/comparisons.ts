import type { Operand, Operator, Value } from "@orebac/model";
import { dateDatatype, integerDatatype } from "./datatypes.js";

const isOrdered = ({ type, multiplicity }: Operand): boolean =>
  (type === integerDatatype.name || type === dateDatatype.name) && multiplicity !== "many";

function comparison(
  name: string,
  converse: string,
  spellings: readonly string[],
  holds: (left: Value, right: Value) => boolean,
): Operator {
  const requirement = `"${spellings[0]}" compares single Integer or Date values`;
  const looser = (a: Value, b: Value): Value => (holds(a, b) ? b : a);
  // On the data, a strict threshold picks what the inclusive one beside it does, so miners try only that.
  const isInclusive = holds(0, 0);
  return {
    name,
    converse,
    spellings,
    holds,
    condition: {
      accepts: isOrdered,
      requirement,
      constant: "single",
      candidates: (values) => (isInclusive ? values : []),
      tightest: (chosen) => (isInclusive && chosen.length > 0 ? [chosen.reduce(looser)] : []),
      merge: looser,
      conjoin: (a, b) => (holds(a, b) ? a : b),
    },
    constraint: { accepts: (left, right) => isOrdered(left) && isOrdered(right), requirement },
  };
}

export const comparisons: readonly Operator[] = [
  comparison("at-most", "at-least", ["<=", "≤"], (left, right) => left <= right),
  comparison("at-least", "at-most", [">=", "≥"], (left, right) => left >= right),
  comparison("less", "greater", ["<"], (left, right) => left < right),
  comparison("greater", "less", [">"], (left, right) => left > right),
];
