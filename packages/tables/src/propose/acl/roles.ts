// Which column of an ACL has which role.
import { InputError } from "@orebac/model";
import type { Positions } from "../../acl/acl-columns.js";
import { SIDES } from "../../acl/entries.js";
import type { Register } from "../../acl/naming/register.js";
import { type Body, columnName } from "../../acl/shapes/body.js";
import { listsCommonActions, markOf, NOTHING } from "../../acl/words/cells.js";
import { CERTAIN, countRoles, namesRole, POSSIBLE, ROLES, type Role } from "../../acl/words/headings.js";
import { byHeader, type Guess } from "./by-header.js";
import { type Holding, holdingOf, namesWhatIsGranted, saysEffect } from "./holdings.js";

/** Finds among the `open` columns those of the roles that are not `settled`. */
export function guessRoles(
  body: Body,
  register: Register,
  open: readonly number[],
  settled: ReadonlySet<Role>,
): Guess {
  const view = {
    ...body,
    headings: open.map((i) => body.headings[i]),
    columns: open.map((i) => body.columns[i]),
  };
  const guess = guessAmong(view, register, settled);
  const { roles, doubt } = guess.doubt ? guess : checked(view, guess.roles, register);
  const [subject, resource, action] = ROLES.map((role) => roles[role].map((i) => open[i]));
  return { roles: { subject, resource, action, effect: [] }, doubt };
}

function guessAmong(body: Body, register: Register, settled: ReadonlySet<Role>): Guess {
  const holdings = new Map<number, Holding>();
  const holding = (column: number): Holding => {
    if (!holdings.has(column)) holdings.set(column, holdingOf(body.columns[column].filled, register));
    return holdings.get(column) as Holding;
  };
  if (body.hasHeader) return byHeader(body, holding, settled);
  if (settled.size === 0) return byPosition(body, holding);
  const free = [...body.columns.keys()].filter((column) => !saysEffect(body, column));
  const [subject, resource, action] = ROLES.map((role) => (settled.has(role) ? [] : free.splice(0, 1)));
  return { roles: { subject, resource, action, effect: [] } };
}

/** Doubts the readings into which a small or sparse matrix falls, when no table tells what its headings are. */
function checked(body: Body, roles: Positions, register: Register): Guess {
  const { columns, headings, lines } = body;
  if (lines.length === 0) return { roles };
  if (
    roles.action.length > 0 &&
    roles.action.every((column) =>
      columns[column].values.every((cell) =>
        namesRole(headings[column], "action", CERTAIN) ? cell === "" : NOTHING.test(cell),
      ),
    )
  )
    return {
      roles: { ...roles, action: [] },
      doubt: "what seems to hold the actions is empty in every row, so there may be none",
    };
  const isUnknown = (cell: string): boolean => register.guess(cell).length === 0;
  const isMark = (cell: string): boolean =>
    markOf(cell) !== undefined && !/^\d/.test(cell) && isUnknown(cell);
  const isAction = (cell: string): boolean => (cell === "-" || listsCommonActions(cell)) && isUnknown(cell);
  for (const side of SIDES) {
    const [column] = roles[side];
    if (column === undefined || namesRole(headings[column], side, POSSIBLE)) continue;
    const { values } = columns[column];
    if (values.every(isMark) || (side === "subject" && body.hasHeader && values.some(isAction)))
      return {
        roles: { ...roles, [side]: [] },
        doubt: `${columnName(body, column)} seems to hold marks or actions, and not the ${side}s`,
      };
  }
  const [[subject], [resource]] = [roles.subject, roles.resource];
  const mayBeMatrix =
    body.hasHeader &&
    columns.length >= ROLES.length &&
    subject !== undefined &&
    resource !== undefined &&
    columns[subject].values.length === lines.length &&
    countRoles(
      headings.filter((_, i) => i !== subject),
      POSSIBLE,
    ) === 0 &&
    !namesWhatIsGranted(body, resource) &&
    columns[resource].values.every(isUnknown);
  return {
    roles,
    doubt: mayBeMatrix ? "each subject has one row, so this may be a matrix (shape: matrix)" : undefined,
  };
}

function byPosition(body: Body, holding: (column: number) => Holding): Guess {
  const left = body.columns.findIndex(({ filled }) => filled.length > 0);
  const width = body.columns.slice(left).filter((column) => column.at(0) !== "").length;
  const last = left + width - 1;
  const effect = width > 2 && saysEffect(body, last) ? [last] : [];
  const hasAction = width - effect.length > 2;
  const found: Positions = {
    subject: [left],
    resource: [left + 1],
    action: hasAction ? [left + 2] : [],
    effect,
  };
  if (width < 2)
    throw new InputError("expected a row for each grant, with a subject, a resource and an action", body.at);
  if (width - effect.length > 3)
    return {
      roles: found,
      doubt:
        "expected 3 cells (subject, resource, action); with more columns, a header must name those three",
    };

  const [first, second] = [holding(left), holding(left + 1)];
  const third = hasAction ? holding(left + 2) : undefined;
  const isActionSecond =
    third && (third.known > 0.5 ? second.known === 0 : second.actions > 0.5 && third.actions === 0);
  const actionSecond = { ...found, resource: [left + 2], action: [left + 1] };
  if (isActionSecond && third.known > 0.5) return { roles: actionSecond };
  if (isActionSecond)
    return {
      roles: actionSecond,
      doubt: `there is no header, and ${columnName(body, left + 1)} seems to hold the actions`,
    };
  if (second.users === 1 && first.principals === 0 && first.known > 0.5)
    return {
      roles: { ...found, subject: [left + 1], resource: [left] },
      doubt: `there is no header, and the users are in ${columnName(body, left + 1)}`,
    };
  return { roles: found };
}
