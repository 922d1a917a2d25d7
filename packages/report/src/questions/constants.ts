import type { ConditionAtom, Evaluator } from "@orebac/evaluator";
import { isSet, membersOf, type Value } from "@orebac/model";

/** A path with more values than this holds no kinds, of which an owner could say which are meant. */
const MOST_VALUES = 100;
/** Nobody lists more values than these to avoid a "not". */
const MOST_LISTED = 4;

/** The condition with other constants that these objects have: in the positive, with one fewer, another, or one more. */
export function otherConstants(
  evaluator: Evaluator,
  atom: ConditionAtom,
  among: readonly number[],
): ConditionAtom[] {
  const { operand, definition, value } = atom;
  const { column } = operand;
  const { condition: form, complementOf } = definition;
  if (!form || operand.isVast) return [];
  const entries = [...new Set(among.map((object) => column.at(object)))].filter((entry) => entry >= 0);
  if (new Set(entries.flatMap((entry) => column.members(entry))).size > MOST_VALUES) return [];
  const values = entries.map((entry) => column.decode(entry) as Value);
  // The two values of a flag are one choice, which dropping the condition asks about.
  if (values.every((each) => typeof each === "boolean")) return [];
  const admitted = values.filter((each) => definition.holds(each, value)).flatMap(membersOf);
  const hasPositive =
    complementOf &&
    isSet(value) &&
    operand.multiplicity !== "many" &&
    admitted.length > 0 &&
    admitted.length <= MOST_LISTED;
  const isList = isSet(value) && value.length > 1;
  const fewer = isList ? value.map((member) => value.filter((each) => each !== member)) : [];
  const others = form.candidates(values, operand);
  // A list may well be incomplete, but one name is seldom the start of a list.
  const more = (isList ? others : []).flatMap((other) => {
    const merged = form.merge?.(value, other);
    return merged === undefined ? [] : [merged];
  });
  const atoms = [
    ...(hasPositive ? [evaluator.condition(operand, complementOf, admitted)] : []),
    ...[...fewer, ...others, ...more].map((constant) => evaluator.condition(operand, definition, constant)),
  ];
  return [...new Set(atoms)].filter((other) => other !== atom);
}
