import { Acl, type Diagnostic, InputError, quote } from "@orebac/model";
import { DENY, placeOf } from "../entries.js";
import { fitsPattern, isPattern } from "../naming/patterns.js";
import { ALL_ACTIONS } from "../words/cells.js";
import type { ActionCell } from "./actions.js";
import { type Resolved, requireFewEnough, usersIn } from "./grants.js";
import type { Groups } from "./groups.js";
import { checkUnlisted, type Denial } from "./unlisted-denials.js";

/** Windows writes some sets of rights by one name. A denial is widened by these only in its reports, which have the right to synchronize. */
const WINDOWS_RIGHTS: Readonly<Record<string, RegExp>> = {
  Modify:
    /^(Read|Write|Delete)(Data|(Extended)?Attributes|AndExecute)?$|^(CreateFiles|AppendData|ExecuteFile)$/,
  ReadAndExecute: /^(Read(Data|(Extended)?Attributes)?|ExecuteFile)$/,
};

function includes(wider: string, action: string, mayBeWindows: boolean): boolean {
  const isWindows = mayBeWindows && Object.hasOwn(WINDOWS_RIGHTS, wider);
  const fits = wider !== action && isPattern(wider) && fitsPattern(action, wider.split("*"));
  return ALL_ACTIONS.test(wider) || fits || (isWindows && WINDOWS_RIGHTS[wider].test(action));
}

/**
 * Takes the denials' grants away. A denial to a group holds for its members.
 * @throws InputError for one that cannot be applied, because a group or a wider action still gives what it denies.
 */
export function withoutDenied(
  allowed: Acl,
  files: readonly Resolved[],
  groups: Groups,
  madeUp: readonly string[],
): { acl: Acl; warnings: Diagnostic[] } {
  const denials = files.flatMap((file) => denialsIn(file, allowed, groups));
  const isRemoved = new Uint8Array(allowed.size);
  const warnings: Diagnostic[] = [];
  const neverGranted = new Set<string>();
  const isWindows = allowed.actions.includes("Synchronize");
  const numbersOf = ({ actions, isEvery }: ActionCell): number[] => {
    const isDenied = (action: string): boolean =>
      isEvery ||
      actions.some(
        (each) => each.toLowerCase() === action.toLowerCase() || includes(each, action, isWindows),
      );
    return [...allowed.actions.keys()].filter((i) => isDenied(allowed.actions[i]));
  };
  const numbers = new Map(
    [...new Set(denials.map(({ cell }) => cell))].map((cell) => [cell, numbersOf(cell)]),
  );
  const actionsOf = (cell: ActionCell): number[] => numbers.get(cell) ?? [];
  for (const { subjects, resources, cell, at } of denials) {
    for (const action of actionsOf(cell))
      for (const subject of subjects)
        for (const resource of resources) {
          const grant = allowed.find(subject, action, resource);
          if (grant >= 0) isRemoved[grant] = 1;
        }
    const idle = numbers.get(cell)?.length === 0 ? cell.actions[0] : undefined;
    if (idle !== undefined && neverGranted.size < neverGranted.add(idle).size)
      warnings.push({
        message: `the denial of ${quote(idle)} removes nothing, since no row allows an action of that name`,
        at,
      });
  }
  const acl = new Acl(allowed.objects, (add) => {
    for (let i = 0; i < allowed.size; i++)
      if (!isRemoved[i])
        add(allowed.subjectOf[i], allowed.resourceOf[i], allowed.actions[allowed.actionOf[i]]);
  });
  const holds = (subject: number, action: number, resource: number): boolean => {
    const grant = allowed.find(subject, action, resource);
    return grant >= 0 && !isRemoved[grant];
  };
  for (const denial of denials) requireApplied(denial, actionsOf(denial.cell), allowed, groups, holds);
  const doubts = checkUnlisted(denials, { allowed, actionsOf, holds, madeUp });
  return { acl, warnings: [...warnings, ...doubts] };
}

function denialsIn(file: Resolved, { objects }: Acl, groups: Groups): Denial[] {
  const { entries, actions, targets } = file;
  const [subjectCodes, resourceCodes, actionCodes] = [
    entries.subject.cells.codes,
    entries.resource.cells.codes,
    entries.action.codes,
  ];
  const subjects: number[][] = [];
  const denials: Denial[] = [];
  for (let row = 0; row < actionCodes.length; row++) {
    if (actions.effects[row] !== DENY) continue;
    const at = placeOf(entries, row);
    const affected = (subject: number): number[] => {
      if (!groups.isGroup(subject)) return [subject];
      return [
        ...usersIn(subject, groups, objects, "the denial to", at),
        ...groups.within(subject).filter((each) => groups.isGroup(each)),
      ];
    };
    subjects[subjectCodes[row]] ??= targets.subject[subjectCodes[row]].flatMap(affected);
    denials.push({
      subjects: subjects[subjectCodes[row]],
      resources: targets.resource[resourceCodes[row]],
      cell: actions.cells[actionCodes[row]],
      at,
    });
  }
  requireFewEnough(file, subjects, targets.resource, DENY);
  return denials;
}

function requireApplied(
  { subjects, resources, cell, at }: Denial,
  denied: readonly number[],
  allowed: Acl,
  groups: Groups,
  holds: (subject: number, action: number, resource: number) => boolean,
): void {
  const { objects, actions } = allowed;
  const wider = [...actions.keys()].filter((i) =>
    cell.actions.some((each) => includes(actions[i], each, true)),
  );
  const nameOf = (object: number): string => quote(objects.nameOf(object));
  for (const subject of subjects) {
    const around = groups.around(subject);
    for (const resource of around.length + wider.length > 0 ? resources : []) {
      const group = around.find((each) =>
        [...denied, ...wider].some((action) => holds(each, action, resource)),
      );
      if (group !== undefined)
        throw new InputError(
          `this denial cannot be applied, since ${nameOf(subject)} has that access through the group ${nameOf(group)}: give --expand-groups`,
          at,
        );
      const action = wider.find((each) => holds(subject, each, resource));
      if (action !== undefined)
        throw new InputError(
          `this denial cannot be applied, since ${nameOf(subject)} also has ${quote(actions[action])} on ${nameOf(resource)}: list the actions that it includes`,
          at,
        );
    }
  }
}
