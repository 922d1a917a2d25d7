import { type Acl, isSet, type Value } from "@orebac/model";
import { FEWEST_BARRED, TELLING } from "../parameters.js";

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
  const actionsOf = new Map<number, Set<string>>();
  for (const [i, object] of acl[`${end}Of`].entries())
    actionsOf.set(object, (actionsOf.get(object) ?? new Set<string>()).add(acl.actions[acl.actionOf[i]]));
  const classNames = new Set([...actionsOf.keys()].map((object) => acl.objects.all[object].className));
  const barriers = [...classNames].flatMap((className) => barriersIn(acl, end, className, actionsOf));
  return barriers.sort((a, b) => b.worth - a.worth)[0];
}

function barriersIn(
  acl: Acl,
  end: End,
  className: string,
  actionsOf: ReadonlyMap<number, ReadonlySet<string>>,
): Barrier[] {
  const { start, end: past } = acl.objects.range(className);
  const everyRow = Array.from({ length: past - start }, (_, i) => start + i);
  const rows = notKeptOut(everyRow, minoritiesOf(acl, className, everyRow), (object) =>
    actionsOf.has(object),
  );
  const holding = (some: Iterable<number>, actions: readonly string[]): number[] =>
    [...some].filter((object) => actions.some((action) => actionsOf.get(object)?.has(action)));
  const minorities = minoritiesOf(acl, className, rows);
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
    const isExempt = (other: Minority): boolean =>
      fieldPrice + other.price < listed &&
      [...members].every((object) => other.members.has(object) === holders.has(object));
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
  isHolder: (object: number) => boolean,
): number[] {
  const holders = rows.filter(isHolder).length;
  const fieldPrice = Math.log2(new Set(minorities.map(({ field }) => field)).size);
  const flawless = minorities.filter(({ members, price }) => {
    const saved = bitsToChoose(rows.length, holders) - bitsToChoose(rows.length - members.size, holders);
    return ![...members].some(isHolder) && saved > TELLING * (fieldPrice + price);
  });
  return rows.filter((object) => !flawless.some(({ members }) => members.has(object)));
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

/** The bits that say which `some` of `all` things are meant. */
export function bitsToChoose(all: number, some: number): number {
  let bits = 0;
  for (let i = 0; i < Math.min(some, all - some); i++) bits += Math.log2((all - i) / (i + 1));
  return bits;
}
