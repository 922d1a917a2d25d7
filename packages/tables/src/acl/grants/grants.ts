import {
  Acl,
  counted,
  type GrantSink,
  InputError,
  type Location,
  type ObjectModel,
  quote,
} from "@orebac/model";
import { ALLOW, type Entries, placeOf } from "../entries.js";
import type { Actions } from "./actions.js";
import type { Groups } from "./groups.js";
import type { Targets } from "./targets.js";

/** One file's entries, with the objects and actions that its cells stand for. */
export interface Resolved {
  readonly entries: Entries;
  readonly actions: Actions;
  readonly targets: Targets;
}

/** Wildcards and groups can make a short file stand for more than memory holds. */
const MAX_GRANTS = 50_000_000;

/** @throws InputError if rows with this effect stand for too many triples. */
export function requireFewEnough(
  { entries, actions }: Resolved,
  subjects: readonly (readonly number[])[],
  resources: readonly (readonly number[])[],
  effect: number,
): void {
  const [subjectCodes, resourceCodes, actionCodes] = [
    entries.subject.cells.codes,
    entries.resource.cells.codes,
    entries.action.codes,
  ];
  const [subjectCounts, resourceCounts] = [subjects, resources].map(
    (lists) => new Int32Array(lists.map(({ length }) => length)),
  );
  const actionCounts = actions.cells.map((cell) => Math.max(1, cell.actions.length));
  let count = 0;
  for (let row = 0; row < actionCodes.length; row++) {
    if (actions.effects[row] !== effect) continue;
    count +=
      subjectCounts[subjectCodes[row]] * resourceCounts[resourceCodes[row]] * actionCounts[actionCodes[row]];
    if (count > MAX_GRANTS)
      throw new InputError(
        `the ACL stands for more than the limit of ${MAX_GRANTS / 1e6} million grants`,
        placeOf(entries, row),
      );
  }
}

/** The users in a group, at any depth. @throws InputError if the input does not show who they are. */
export function usersIn(
  group: number,
  groups: Groups,
  objects: ObjectModel,
  purpose: string,
  at?: Location,
): number[] {
  const doubt = groups.doubtAbout(group);
  if (doubt)
    throw new InputError(
      `${purpose} the group ${quote(objects.all[group].id)} cannot go to its members, since ${doubt}`,
      at,
    );
  return groups.within(group).filter((object) => !groups.isGroup(object));
}

/** What the rows allow, joined with `stated`. With `groups`, a group's grants go to its members. @throws InputError */
export function allowedBy(
  files: readonly Resolved[],
  stated: Acl | undefined,
  objects: ObjectModel,
  groups?: Groups,
): { acl: Acl; remarks: string[] } {
  const expanded = new Map<number, readonly number[]>();
  const holdersOf = (subject: number, at?: Location): readonly number[] => {
    if (!groups?.isGroup(subject)) return [subject];
    if (!expanded.has(subject)) expanded.set(subject, usersIn(subject, groups, objects, "the grants of", at));
    return expanded.get(subject) as readonly number[];
  };
  const everyAction = new EveryAction(files, objects);
  const addRows = (file: Resolved, add: GrantSink): void => {
    const { entries, actions, targets } = file;
    const [subjectCodes, resourceCodes, actionCodes] = [
      entries.subject.cells.codes,
      entries.resource.cells.codes,
      entries.action.codes,
    ];
    const holders = groups
      ? targets.subject.map((list) => list.flatMap((each) => holdersOf(each, { file: entries.file })))
      : targets.subject;
    requireFewEnough(file, holders, targets.resource, ALLOW);
    // Most cells name one thing. A flat table of those spares each row a walk through three lists.
    const [soleSubject, soleResource] = [holders, targets.resource].map(soleMembers);
    for (let row = 0; row < actionCodes.length; row++) {
      if (actions.effects[row] !== ALLOW) continue;
      const cell = actions.cells[actionCodes[row]];
      const one = soleSubject[subjectCodes[row]];
      const other = soleResource[resourceCodes[row]];
      if (one >= 0 && other >= 0 && !cell.isEvery && cell.actions.length === 1)
        add(one, other, cell.actions[0]);
      else
        for (const resource of targets.resource[resourceCodes[row]])
          for (const action of cell.isEvery ? everyAction.on(resource) : cell.actions)
            for (const subject of holders[subjectCodes[row]]) add(subject, resource, action);
    }
  };
  const acl = new Acl(objects, (add) => {
    for (const { subject, resource, action } of stated ?? [])
      for (const holder of holdersOf(subject)) add(holder, resource, action);
    for (const file of files) addRows(file, add);
  });
  const empty = [...expanded.values()].filter((users) => users.length === 0).length;
  const remarks = [
    ...everyAction.remarks,
    ...(expanded.size > 0
      ? [
          `the grants of ${counted(expanded.size, "group")} went to their members${empty > 0 ? ` (${empty} with none)` : ""}`,
        ]
      : []),
  ];
  return { acl, remarks };
}

/** Each list's only member, or -1. */
function soleMembers(lists: readonly (readonly number[])[]): Int32Array {
  return new Int32Array(lists.map((list) => (list.length === 1 ? list[0] : -1)));
}

/** What `*` grants: each action that some row allows on a resource of that class. If there is none, `*` is the action. */
class EveryAction {
  readonly #files: readonly Resolved[];
  readonly #objects: ObjectModel;
  #byClass: Map<string, Set<string>> | undefined;

  constructor(files: readonly Resolved[], objects: ObjectModel) {
    this.#files = files;
    this.#objects = objects;
  }

  get remarks(): string[] {
    return this.#byClass?.size
      ? ['the action "*" stands for every action that the ACL names on such a resource']
      : [];
  }

  on(resource: number): Iterable<string> {
    this.#byClass ??= this.#gather();
    return this.#byClass.get(this.#objects.all[resource].className) ?? ["*"];
  }

  #gather(): Map<string, Set<string>> {
    const byClass = new Map<string, Set<string>>();
    for (const { entries, actions, targets } of this.#files) {
      const classes = targets.resource.map(
        (list) => new Set(list.map((each) => this.#objects.all[each].className)),
      );
      const resourceCodes = entries.resource.cells.codes;
      entries.action.codes.forEach((code, row) => {
        for (const className of actions.effects[row] === ALLOW ? classes[resourceCodes[row]] : [])
          for (const action of actions.cells[code].actions)
            byClass.set(className, (byClass.get(className) ?? new Set<string>()).add(action));
      });
    }
    return byClass;
  }
}
