import type { Field, PathModifier, Scalar } from "@orebac/model";
import { nameKey, wordsOf } from "./writing/words.js";

/**
 * What the parts of a rule cost, in bits. Of rules that fit the data alike the cheapest is taken, so these say what an
 * application's owner is likely to have meant. The budgets for work are apart from them, in `budgets.ts`.
 */

export const RULE = 6;
export const NEGATION = 3;
/** Two paths that meet in a mere value, such as a locale, agree by chance more often than those that meet in a row. */
export const MEETING_IN_VALUE = 3;
/** For each time that a route has been in a class before. Most that circle say nothing new. */
export const REVISIT = 1.5;
/** The share of its price that a route, attribute or condition still costs once several rules use it. */
export const FAMILIAR = 0.5;
/** The rest of a rule costs about this for each doubling of the subjects or resources that it wrongly admits. */
export const UNFINISHED = 8;

const FORWARD = 2;
const BACKWARD = 3;
const CLOSURE = 1.5;
/** The most that it adds to go backwards into things in their own right, such as issues, and not into join rows. */
const THING = 6;
const CONDITION = 2;
const KINDS = 8;
/** For each of the action's and the resource's names that a value has in it, as `view_issues` has two. */
const RESEMBLANCE = 1.5;
/** Whether a time is there, or a value that only some rows have, is more often a trace of the cause than the cause. */
const TRACE = 1.5;

interface Holder {
  readonly isParty: boolean;
  readonly isReferredTo: boolean;
  /** How many fields it has beside its references. */
  readonly values: number;
}

/** `holder` describes the class that has the field. */
export function hopBits(
  field: Field,
  isBackward: boolean,
  modifier: PathModifier | undefined,
  holder: Holder,
): number {
  const repeating = modifier ? CLOSURE + (modifier.reachesAllFrom ?? 0) / 2 : 0;
  if (!isBackward) return FORWARD + repeating;
  // A set that leads back, as from a user to the groups that list them, is a join table in all but name.
  if (field.multiplicity === "many") return BACKWARD + repeating;
  const substance = 1.5 * Number(holder.isReferredTo) + 0.75 * Math.max(0, holder.values - 2);
  return BACKWARD + repeating + (holder.isParty ? THING : Math.min(THING, substance));
}

/** What it costs to name one of a class's fields in a condition. Of two that serve alike, the shorter name is the plainer. */
export function fieldBits(field: Field, fieldCount: number, isTrace: boolean): number {
  return CONDITION + Math.log2(fieldCount) / 2 + wordsOf(field.name).length / 4 + (isTrace ? TRACE : 0);
}

/** What it costs to name each of a field's values, in a rule that is about these names. */
export function valueBits(values: readonly Scalar[], names: readonly string[]): Float64Array {
  const topics = names.map((name) => wordsOf(name).map(nameKey));
  return Float64Array.from(values, (value) => {
    const words = typeof value === "string" ? wordsOf(value).map(nameKey) : [];
    const likeness = topics.filter(
      (topic) => words.includes(topic.at(-1) ?? "") || words.includes(topic[0]),
    ).length;
    return (likeness > 0 ? Math.log2(values.length) / 2 : choiceBits(values.length)) - RESEMBLANCE * likeness;
  });
}

/** What each value of a set of constants adds, after the first. */
export function furtherValueBits(valueCount: number): number {
  return 1.5 + choiceBits(valueCount);
}

/** A few values are kinds, of which a policy names some. Of many, any one is as likely to be a label. */
function choiceBits(valueCount: number): number {
  return Math.log2(valueCount) / 2 + Math.max(0, Math.log2(valueCount / KINDS));
}
