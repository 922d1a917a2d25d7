import { type ActionColumns, type NameSource, quote } from "@orebac/model";
import { SIDES } from "../../acl/entries.js";
import type { Register } from "../../acl/naming/register.js";
import { type Body, columnName } from "../../acl/shapes/body.js";
import { headsAction, namesRight } from "../../acl/words/actions.js";
import { DEFAULT_ACTION, markOf } from "../../acl/words/cells.js";
import { CERTAIN, isRemark, namesRole, POSSIBLE, ROLES, type Role, USUAL } from "../../acl/words/headings.js";
import { findColumn, isBlank, referenceTo } from "../../apply/grants/columns.js";
import { Coded } from "../../sheets/coded.js";
import { areComplementary } from "./fill-down.js";
import { addEffect } from "./further-columns.js";
import { areTwins, holdingOf, marksActions } from "./holdings.js";
import { completed, mainColumns, type Proposal, type Setting, sourceOf } from "./proposal.js";
import { guessRoles } from "./roles.js";

const COMPARED_NAMES = 50;

export const ALWAYS_ACCESS: NameSource = [[{ constant: DEFAULT_ACTION }]];

/** The columns that may still get a role. */
export function openColumns(body: Body, { stated }: Setting): number[] {
  const { headings, columns } = body;
  const find = (name: string): number => findColumn(headings, name);
  const { ignored = [], effects = [], where = [], period, actionColumns } = stated;
  const named = ROLES.flatMap((role) => stated[role] ?? []).flat();
  const closed = [
    ...ignored,
    ...[period?.from, period?.until].filter((name) => name !== undefined),
    ...[...named, ...(actionColumns?.columns ?? [])].flatMap((part) => ("column" in part ? part.column : [])),
  ].map(find);
  // A filter or an effect may well be on the subjects or the actions.
  const tested = [...effects, ...where.filter(({ isNegated }) => !isNegated)].map(({ column }) =>
    find(column),
  );
  const hasRole = (column: number): boolean =>
    ROLES.some((role) =>
      namesRole(headings[column], role, columns[column].values.every(markOf) ? CERTAIN : POSSIBLE),
    );
  return [...columns.keys()].filter((i) => !closed.includes(i) && (!tested.includes(i) || hasRole(i)));
}

/** Proposes the subject, the resource and the action of an ACL with a row for each grant, where they are not stated. */
export function proposeParties(body: Body, proposal: Proposal, setting: Setting): void {
  const { stated, register, flagged } = setting;
  const hasSubject = stated.subject !== undefined || stated.actionColumns?.hold === "subjects";
  const hasFlagAll = flagged.includes("subject") && flagged.includes("resource");
  const settled = new Set<Role>([
    ...(hasSubject ? (["subject"] as const) : []),
    ...(stated.resource ? (["resource"] as const) : []),
    ...((stated.action ?? stated.actionColumns) || hasFlagAll ? (["action"] as const) : []),
  ]);
  const open = openColumns(body, setting);
  const pairs =
    settled.size < ROLES.length ? alternativesAmong(body, open, register) : new Map<number, number>();
  const seconds = [...pairs.values()];
  const view = {
    ...body,
    columns: body.columns.map((cells, i) => firstFilled(cells, body.columns[pairs.get(i) ?? -1])),
  };
  const { roles, doubt } = guessRoles(
    view,
    register,
    open.filter((i) => !seconds.includes(i)),
    settled,
  );
  if (doubt) proposal.doubts.push({ message: doubt, at: body.at });
  for (const side of SIDES.filter((each) => !settled.has(each))) {
    const alternatives = roles[side].flatMap((column) => [column, pairs.get(column) ?? []].flat());
    proposal.reading = {
      ...proposal.reading,
      [side]: alternatives.flatMap((each) => sourceOf(body, [each])),
    };
  }
  if (stated.actionColumns) return;

  const [[part, ...qualified] = [], ...others] = stated.action ?? [];
  const isWhole = part && Object.keys(part).join() === "column" && qualified.length + others.length === 0;
  if (stated.action && !isWhole) return;
  const columns = stated.action ? mainColumns(body, stated.action) : roles.action;
  const isAlsoEffect = stated.effects?.some(({ column }) =>
    columns.includes(findColumn(body.headings, column)),
  );
  if (columns.length > 0 && !isAlsoEffect && marksActions(body, { action: columns }))
    proposeMarkedActions(body, proposal, columns, stated.action !== undefined);
  else
    proposal.reading = {
      ...proposal.reading,
      action: columns.length > 0 ? sourceOf(body, columns) : ALWAYS_ACCESS,
    };
}

/** A column of yes and no is an action's only if its heading says so, since it may as well say that the row is deleted. */
function proposeMarkedActions(
  body: Body,
  proposal: Proposal,
  marked: readonly number[],
  isStated: boolean,
): void {
  const { headings } = body;
  const isUnnamed = (column: number): boolean =>
    marked.length === 1 && (headings[column] === "" || namesRole(headings[column], "action", USUAL));
  const sure = marked.filter((column) => isStated || isUnnamed(column) || headsAction(headings[column]));
  const columns = sure.map((column) => ({
    column: referenceTo(body, column),
    ...(isUnnamed(column) && !headsAction(headings[column]) && { action: DEFAULT_ACTION }),
  }));
  proposal.reading = {
    ...proposal.reading,
    ...(sure.length > 0
      ? { action: undefined, actionColumns: { columns, hold: "marks" } }
      : { action: ALWAYS_ACCESS }),
  };
  const all = `actions: (${marked.map((column) => quote(referenceTo(body, column))).join(", ")}) hold marks`;
  for (const column of marked.filter((each) => !sure.includes(each))) {
    const fault = `${columnName(body, column)} may be an action, or may limit the grants. If it says whether its row holds, write permit, deny or ignore for each "?". If such columns are actions, this is all that the reading needs: ${all}`;
    addEffect(
      body,
      proposal,
      column,
      completed<never>([], body.columns[column].values, () => undefined),
      fault,
    );
  }
}

/** Pairs of columns of names, of which each row fills one, as a user's and a group's. */
function alternativesAmong(body: Body, open: readonly number[], register: Register): Map<number, number> {
  const { headings, columns } = body;
  const holdsNames = (column: number): boolean =>
    !isRemark(headings[column]) &&
    (SIDES.some((side) => namesRole(headings[column], side, POSSIBLE)) ||
      holdingOf(
        columns[column].filled.filter((cell) => !isBlank(cell)),
        register,
      ).known > 0.5);
  const sparse = open.filter((column) => columns[column].values.some(isBlank) && holdsNames(column));
  const pairs = new Map<number, number>();
  for (const one of sparse) {
    const other = sparse.find((each) => each > one && areComplementary(columns[one], columns[each]));
    if (other !== undefined && ![...pairs.values()].some((taken) => taken === one || taken === other))
      pairs.set(one, other);
  }
  return pairs;
}

function firstFilled(one: Coded, other: Coded | undefined): Coded {
  return other ? Coded.from(one.length, (row) => (isBlank(one.at(row)) ? other : one).at(row)) : one;
}

/** Proposes a row for each resource, with a column for each action that lists who has it. Tells whether that fits. */
export function proposeSubjectColumns(body: Body, proposal: Proposal, setting: Setting): boolean {
  const { headings, columns } = body;
  const { register, stated } = setting;
  const open = openColumns(body, setting);
  const hasRole = (column: number): boolean =>
    (namesRole(headings[column], "subject", USUAL) && !/^members$/i.test(headings[column])) ||
    namesRole(headings[column], "action", POSSIBLE);
  if (!body.hasHeader || stated.subject || stated.action || open.some(hasRole)) return false;
  const holdingIn = (column: number): ReturnType<typeof holdingOf> =>
    holdingOf(columns[column].filled, register);
  const holdsSubjects = (column: number): boolean =>
    register.guess(headings[column]).length === 0 &&
    !isRemark(headings[column]) &&
    (holdingIn(column).principals > 0.5 ||
      (namesRight(headings[column]) &&
        columns[column].filled.every((cell) => cell === "-" || !(markOf(cell) || namesRight(cell)))));
  const held = open.filter(holdsSubjects);
  const rest = open.filter((column) => !held.includes(column));
  const resource =
    rest.find((column) => holdingIn(column).known > 0.5 && holdingIn(column).principals === 0) ??
    rest.find((column) => namesRole(headings[column], "resource", POSSIBLE));
  const isPlainOwner =
    held.length === 2 && held.some((column) => namesRole(headings[column], "subject", POSSIBLE));
  // A login and a full name are one person twice, and not the holders of two rights.
  const agree = (one: number, other: number): boolean =>
    columns[one].filled.slice(0, COMPARED_NAMES).every((name) => {
      const beside = register.guess(columns[other].at(columns[one].rowOf(name)));
      return register.guess(name).some((object) => beside.includes(object));
    });
  const hasTwins = held.some((one) => held.some((other) => areTwins(body, one, other) && agree(one, other)));
  if (held.length < 2 || isPlainOwner || hasTwins || (resource === undefined && !stated.resource))
    return false;

  const listed = (list: readonly number[]): ActionColumns["columns"] =>
    list.map((column) => ({ column: referenceTo(body, column) }));
  proposal.reading = {
    ...proposal.reading,
    resource: stated.resource ?? sourceOf(body, [resource as number]),
    actionColumns: { columns: listed(held), hold: "subjects" },
  };
  const unknown = held.filter((column) => !namesRight(headings[column]));
  if (unknown.length > 0)
    proposal.doubts.push({
      message: `the headings seem to be actions, with those who have them below, but ${unknown.map((column) => columnName(body, column)).join(" and ")} may be something else: keep only the actions in the reading, and ignore the others`,
      at: body.at,
    });
  return true;
}
