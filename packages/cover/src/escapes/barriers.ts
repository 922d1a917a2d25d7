import { ObjectSet } from "@orebac/evaluator";
import { type Acl, isSet, type Value } from "@orebac/model";
import { FEWEST_BARRED, TELLING } from "../parameters.js";
import { bitsToChoose } from "./bits-to-choose.js";

export type End = "subject" | "resource";

/** A field that seems to keep some objects from some actions, though a few of them hold one. */
export interface Barrier {
  readonly end: End;
  readonly field: string;
  readonly actions: readonly string[];
  /** The objects that it should keep out. */
  readonly barred: ReadonlySet<number>;
  /** Those of them that hold one of the actions. */
  readonly holders: ReadonlySet<number>;
  /** The bits of evidence for it, net of its price. */
  readonly worth: number;
}

/** The objects that have one value of a field, or that lack it. */
interface Minority {
  readonly field: string;
  readonly members: ReadonlySet<number>;
  /** The bits that pick it among the field's minorities. */
  readonly price: number;
}

/** The barrier with the most evidence at this end of the grants, if any is worth its price. */
export function likeliestBarrier(acl: Acl, end: End): Barrier | undefined {
  const everything = { start: 0, end: acl.objects.all.length };
  const holdersOf = new Map(acl.actions.map((action) => [action, new ObjectSet(everything)]));
  const byNumber = [...holdersOf.values()];
  const objectOf = acl[`${end}Of`];
  for (let grant = 0; grant < acl.size; grant++) byNumber[acl.actionOf[grant]].add(objectOf[grant]);
  const holders = byNumber.reduce((all, some) => all.addAll(some), new ObjectSet(everything));
  const classNames = new Set(holders.toArray().map((object) => acl.objects.all[object].className));
  const barriers = [...classNames].flatMap((className) => barriersIn(acl, end, className, holdersOf));
  return barriers.sort((a, b) => b.worth - a.worth)[0];
}

function barriersIn(
  acl: Acl,
  end: End,
  className: string,
  holdersOf: ReadonlyMap<string, ObjectSet>,
): Barrier[] {
  const holding = (some: Iterable<number>, actions: readonly string[]): number[] => {
    const sets = actions.map((action) => holdersOf.get(action) as ObjectSet);
    return [...some].filter((object) => sets.some((holders) => holders.has(object)));
  };
  const everyRow = ObjectSet.full(acl.objects.range(className)).toArray();
  const everyMinority = minoritiesOf(acl, className, everyRow);
  const rows = notKeptOut(everyRow, everyMinority, new Set(holding(everyRow, acl.actions)));
  const minorities = rows.length < everyRow.length ? minoritiesOf(acl, className, rows) : everyMinority;
  const fieldPrice = Math.log2(new Set(minorities.map(({ field }) => field)).size);
  const holdersOfActions = new Map<string, number>();

  const barrierTo = (actions: readonly string[], minority: Minority): Barrier[] => {
    const { field, members, price } = minority;
    const holders = new Set(holding(members, actions));
    if (holders.size === 0) return [];
    const key = JSON.stringify(actions);
    const all = holdersOfActions.get(key) ?? holding(rows, actions).length;
    holdersOfActions.set(key, all);
    const others = rows.length - members.size;
    const otherHolders = all - holders.size;
    if (2 * otherHolders <= others || holders.size / members.size >= otherHolders / others) return [];
    const listed = bitsToChoose(members.size, holders.size);
    const saved = bitsToChoose(rows.length, all) - bitsToChoose(others, otherHolders) - listed;
    const worth = saved - fieldPrice - price - Math.log2(members.size);
    if (worth <= 0) return [];
    // Holders that a condition picks out more briefly than a list does are exempt by a rule.
    const barred = [...members];
    const isExempt = (other: Minority): boolean =>
      fieldPrice + other.price < listed &&
      barred.every((object) => other.members.has(object) === holders.has(object));
    if (holders.size === 1 || !minorities.some(isExempt))
      return [{ end, field, actions, barred: members, holders, worth }];
    // The exemption explains what they all hold, and no more.
    const unexplained = actions.filter((action) => holding(holders, [action]).length < holders.size);
    return unexplained.length < actions.length ? barrierTo(unexplained, minority) : [];
  };

  return minorities.flatMap((minority) => {
    // An archived channel may still be read, so a barrier need not concern every action.
    const { members } = minority;
    const rare = acl.actions.filter((action) => 2 * holding(members, [action]).length <= members.size);
    return barrierTo(rare, minority);
  });
}

/**
 * The rows, less those that a guard keeps out without fail, such as the organisations in a table of users. That they
 * hold nothing is explained, and is no evidence for another guard that they happen to share with a holder.
 */
function notKeptOut(
  rows: readonly number[],
  minorities: readonly Minority[],
  holders: ReadonlySet<number>,
): number[] {
  const fieldPrice = Math.log2(new Set(minorities.map(({ field }) => field)).size);
  const flawless = minorities.filter(({ members, price }) => {
    if ([...members].some((object) => holders.has(object))) return false;
    const saved =
      bitsToChoose(rows.length, holders.size) - bitsToChoose(rows.length - members.size, holders.size);
    return saved > TELLING * (fieldPrice + price);
  });
  const keptOut = new Set(flawless.flatMap(({ members }) => [...members]));
  return rows.filter((object) => !keptOut.has(object));
}

function minoritiesOf({ objects }: Acl, className: string, rows: readonly number[]): Minority[] {
  const fields = objects.classes.fields(className).filter(({ relation }) => !relation);
  return fields.flatMap(({ name: field }) => {
    const known = rows.filter((object) => !objects.all[object].unknown?.has(field));
    const byValue = new Map<Value | undefined, Set<number>>();
    for (const object of known) {
      const value = objects.all[object].fields.get(field);
      if (value !== undefined && isSet(value)) return [];
      byValue.set(value, (byValue.get(value) ?? new Set<number>()).add(object));
    }
    const groups = [...byValue.values()].map((same) =>
      2 * same.size > known.length ? new Set(known.filter((object) => !same.has(object))) : same,
    );
    // With two values, both lead to the same minority.
    const distinct = byValue.size === 2 && groups[0].size * 2 < known.length ? [groups[0]] : groups;
    const large = distinct.filter(({ size }) => size >= FEWEST_BARRED);
    return large.map((members) => ({ field, members, price: Math.log2(large.length) }));
  });
}
