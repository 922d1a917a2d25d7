import { type Acl, type Diagnostic, InputError, type Location, quote } from "@orebac/model";
import { fitsPattern } from "../naming/patterns.js";
import { isGroupWord } from "../words/cells.js";
import type { ActionCell } from "./actions.js";

export interface Denial {
  /** A group's members are among them. */
  readonly subjects: readonly number[];
  readonly resources: readonly number[];
  readonly cell: ActionCell;
  readonly at: Location;
}

interface Outcome {
  readonly allowed: Acl;
  /** The numbers of the actions that a denial takes away. */
  actionsOf(cell: ActionCell): readonly number[];
  /** Whether a grant is left after all denials. */
  holds(subject: number, action: number, resource: number): boolean;
  /** The classes whose objects were taken from the ACL. */
  readonly madeUp: readonly string[];
}

/** The wildcards of SQL, of routes such as `/docs/:id`, and of plain speech. */
const OTHER_WILDCARD = /%(?![\da-f]{2})|(?<=\/)(?::\w+|\{\w+\})|^(?:all|any)$/i;

/**
 * With no table, each spelling is an object of its own, so a denial can miss the grants that it is meant for.
 * Warns of the first denial to someone who is allowed nothing, since that may be a group.
 * @throws InputError if a grant is left under a name that the denial may well mean.
 */
export function checkUnlisted(denials: readonly Denial[], outcome: Outcome): Diagnostic[] {
  if (outcome.madeUp.length === 0) return [];
  refuseOtherSpellings(denials, outcome);
  refuseBesideGroups(denials, outcome);
  return warningsOnIdle(denials, outcome);
}

function refuseOtherSpellings(
  denials: readonly Denial[],
  { allowed, actionsOf, holds, madeUp }: Outcome,
): void {
  const { objects } = allowed;
  const alike = spellingsIn(allowed, madeUp);
  for (const { subjects, resources, cell, at } of denials) {
    const [who, what] = [subjects, resources].map((list) => [...new Set(list.flatMap(alike))]);
    if (who.length <= subjects.length && what.length <= resources.length) continue;
    for (const subject of who) {
      const resource = what.find((each) => actionsOf(cell).some((action) => holds(subject, action, each)));
      if (resource !== undefined)
        throw new InputError(
          `this denial may be meant for the grant to ${quote(objects.all[subject].id)} on ${quote(objects.all[resource].id)}: ` +
            "spell the names alike, and write a wildcard as *",
          at,
        );
    }
  }
}

function warningsOnIdle(denials: readonly Denial[], { allowed, madeUp }: Outcome): Diagnostic[] {
  const { objects, firstGrant } = allowed;
  const isIdle = (subject: number): boolean =>
    madeUp.includes(objects.all[subject].className) && firstGrant[subject + 1] === firstGrant[subject];
  const idle = denials.find(({ subjects }) => subjects.length === 1 && isIdle(subjects[0]));
  if (!idle) return [];
  const name = quote(objects.all[idle.subjects[0]].id);
  const message = `the denial to ${name} removes nothing: if that is a group, or in one, add tables of the users, the groups and their members`;
  return [{ message, at: idle.at }];
}

/** The one who is denied may be in any group whose members are not listed. */
function refuseBesideGroups(
  denials: readonly Denial[],
  { allowed, actionsOf, holds, madeUp }: Outcome,
): void {
  const { objects } = allowed;
  const groups = [...objects.all.keys()].filter(
    (object) => madeUp.includes(objects.all[object].className) && isGroupWord(objects.all[object].className),
  );
  for (const { subjects, resources, cell, at } of groups.length > 0 ? denials : []) {
    const hasIt = (group: number): boolean =>
      !subjects.includes(group) &&
      resources.some((each) => actionsOf(cell).some((action) => holds(group, action, each)));
    const group = groups.find(hasIt);
    if (group !== undefined)
      throw new InputError(
        `this denial cannot be applied, since the group ${quote(objects.all[group].id)} has the access and its members are not listed: add tables of the users, the groups and their members`,
        at,
      );
  }
}

/** Gives an object together with the made-up ones that differ from it only in case, or fit it as a pattern. */
function spellingsIn({ objects }: Acl, madeUp: readonly string[]): (object: number) => readonly number[] {
  const byFolded = new Map<string, number[]>();
  for (const [object, { className, id }] of objects.all.entries())
    if (madeUp.includes(className) && !byFolded.get(id.toLowerCase())?.push(object))
      byFolded.set(id.toLowerCase(), [object]);
  const known = new Map<number, readonly number[]>();
  const find = (object: number): readonly number[] => {
    const { className, id } = objects.all[object];
    if (!madeUp.includes(className)) return [object];
    const parts = id.toLowerCase().split(OTHER_WILDCARD);
    const names = parts.length > 1 ? [...byFolded.keys()].filter((name) => fitsPattern(name, parts)) : parts;
    return names
      .flatMap((name) => byFolded.get(name) ?? [])
      .filter((each) => objects.all[each].className === className);
  };
  return (object) => {
    if (!known.has(object)) known.set(object, find(object));
    return known.get(object) as readonly number[];
  };
}
