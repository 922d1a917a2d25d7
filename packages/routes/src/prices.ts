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
/** The share of its price that a rule still costs if another action has it. */
export const SHARED = 0.25;
/** The rest of a rule costs about this for each doubling of the subjects or resources that it wrongly admits. */
export const UNFINISHED = 8;

const FORWARD = 2;
const BACKWARD = 3;
const CLOSURE = 1.5;
/** Rows that share a key are one thing, kept in two tables. */
const SAME_THING = 0.5;
/** The most that it adds to go backwards into things in their own right, such as issues, and not into join rows. */
const THING = 6;
const CONDITION = 2;
const KINDS = 8;
/** For each word of a value that the action and its class lack, as `edit_own_issues` has one. */
const FURTHER_WORD = 2;
/** Whether a time is there, or a value that only some rows have, is more often a trace of the cause than the cause. */
const TRACE = 1.5;
/** Prose, times and counters describe a row, and seldom decide who may use it. */
const DESCRIPTION = 6;

/** What the data shows of a reference, and of the class that has it. */
export interface Link {
  readonly isOneToOne: boolean;
  /** Many rows could have had many targets, and all have the same one. */
  readonly isConstant: boolean;
  readonly isOfParty: boolean;
  readonly isReferredTo: boolean;
  /** How many fields the class has beside its references. */
  readonly values: number;
}

export function hopBits(
  field: Field,
  isBackward: boolean,
  modifier: PathModifier | undefined,
  link: Link,
): number {
  if (link.isOneToOne && !modifier) return isBackward ? FORWARD : SAME_THING;
  const extra = (modifier ? CLOSURE + (modifier.reachesAllFrom ?? 0) / 2 : 0) + (link.isConstant ? THING : 0);
  if (!isBackward) return FORWARD + extra;
  // A set that leads back, as from a user to the groups that list them, is a join table in all but name.
  if (field.multiplicity === "many") return BACKWARD + extra;
  const substance = 1.5 * Number(link.isReferredTo) + 0.75 * Math.max(0, link.values - 2);
  return BACKWARD + extra + (link.isOfParty ? THING : Math.min(THING, substance));
}

/** What a field's values show of its purpose. */
export type Purpose = "rights" | "proxy" | "kind" | "trace" | "description";

/** What it costs to name one of a class's fields in a condition. Of two that serve alike, the shorter name is the plainer. */
export function fieldBits(field: Field, fieldCount: number, purpose: Purpose): number {
  if (purpose === "rights") return CONDITION;
  const doubt = { proxy: 0, kind: 0, trace: TRACE, description: DESCRIPTION }[purpose];
  return CONDITION + Math.log2(fieldCount) / 2 + wordsOf(field.name).length / 4 + doubt;
}

/** What it costs to compare two attributes, which spares the constants of two conditions. */
export function comparisonBits(left: number, right: number): number {
  return left + right - CONDITION;
}

/** What a rule is about: the keys of the words in its action and in its resource's class. */
export interface Topic {
  readonly action: readonly string[];
  readonly resource: readonly string[];
}

const keysOf = (text: string): string[] => wordsOf(text).map(nameKey);

export function topicOf(action: string, resourceType: string): Topic {
  return { action: keysOf(action), resource: keysOf(resourceType) };
}

/** How many further words a value has, if it names the action: none for `view_issues` where issues are viewed. */
export function distanceFrom({ action, resource }: Topic, value: Scalar): number {
  const words = typeof value === "string" ? keysOf(value) : [];
  if (action.length === 0 || !action.every((word) => words.includes(word))) return Number.POSITIVE_INFINITY;
  return words.filter((word) => !action.includes(word) && !resource.includes(word)).length;
}

/** What it costs to name each of a field's values. Where one names the action, any other is more likely a coincidence. */
export function valueBits(values: readonly Scalar[], topic: Topic): Float64Array {
  const distances = values.map((value) => distanceFrom(topic, value));
  const any = choiceBits(values.length) + (distances.includes(0) ? FURTHER_WORD : 0);
  return Float64Array.from(values, (value, code) => {
    const namesResource = typeof value === "string" && keysOf(value).includes(topic.resource.at(-1) ?? "");
    return Math.min(FURTHER_WORD * distances[code], namesResource ? any - 1 : any);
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
