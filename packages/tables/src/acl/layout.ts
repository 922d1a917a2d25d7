import { InputError, type Location, Problems, quote } from "@orebac/model";
import { stemOf } from "../names.js";
import { countFilled, type Row } from "../sheets/sheet.js";

/** Which column of an ACL holds what. */
export interface Layout {
  /** The line of the header, or that before the first grant. */
  readonly after: number;
  /** Empty if there is no header. */
  readonly headings: readonly string[];
  readonly subject: number;
  readonly resource: number;
  readonly action: number;
  /** The allow/deny column, or -1. */
  readonly effect: number;
  /** Whether "yes" in that column means a denial. */
  readonly isInverted: boolean;
}

const ROLES = {
  subject: /^(subject|user|principal|grantee|who|login|account)(name)?s?$/,
  resource: /^(resource|object|target)(name)?s?$/,
  action: /^(action|permission|operation|privilege|right)(name)?s?$/,
  effect:
    /^(effect|decision|allowdeny|allowordeny|(has|can)access|(is)?(allow|allowed|permit|permitted|grant|granted|deny|denied))$/,
};
type Role = keyof typeof ROLES;

export const ALLOWS = /^(allow(ed)?|permit(ted)?|grant(ed)?)$/i;
export const DENIES = /^(deny|denied|forbid(den)?|revoked?|block(ed)?|disallow(ed)?)$/i;

const roleOf = (heading: string): Role | undefined =>
  (Object.keys(ROLES) as Role[]).find((role) => ROLES[role].test(stemOf(heading).join("")));

/** How many of subject, resource and action the row names. */
export function countRoles({ cells }: Row): number {
  return new Set(cells.map(roleOf).filter((role) => role && role !== "effect")).size;
}

/** @throws InputError for a header that lacks a column or repeats one. */
export function layoutOf(head: readonly Row[], file: string): Layout {
  // One match proves nothing: an object may well be called "user". Nor is a row below full ones a header.
  const firstFull = head.findIndex(({ cells }) => countFilled(cells) >= 3);
  const top = firstFull < 0 ? head : head.slice(0, firstFull + 1);
  const header =
    head.slice(0, 10).find((row) => countRoles(row) === 3) ??
    top.find((row) => countRoles(row) === 2 && !row.cells.some((cell) => /\d/.test(cell)));
  const rows = head.filter(({ line }) => line > (header?.line ?? 0));
  const saysEffect = (column: number): boolean => {
    const cells = rows.map((row) => row.cells[column]).filter(Boolean);
    return cells.length > 0 && cells.every((cell) => ALLOWS.test(cell) || DENIES.test(cell));
  };
  if (!header) {
    const first = head.find(({ cells }) => countFilled(cells) > 1) ?? head[0];
    const left = Math.max(0, Math.min(...head.map(({ cells }) => cells.findIndex(Boolean)), 1000));
    const effect = saysEffect(left + 3) ? left + 3 : -1;
    const body = head.filter(({ line }) => line >= first.line);
    if (effect < 0 && body.length > 1 && countFilled(first.cells) > 3) {
      throw new InputError(
        "expected a row for each grant, with a subject, a resource and an action; with more columns, a header must name those three",
        { file, line: first.line },
      );
    }
    return {
      after: (first?.line ?? 1) - 1,
      headings: [],
      subject: left,
      resource: left + 1,
      action: left + 2,
      effect,
      isInverted: false,
    };
  }
  const { cells: headings, line } = header;
  const roles = headings.map((heading, i) => {
    const role = roleOf(heading);
    return !role && heading !== "" && saysEffect(i) ? "effect" : role;
  });
  // `user,document,action`: the one column that is left must be the one that is missing.
  const unknown = roles.flatMap((role, i) => (role || headings[i] === "" ? [] : i));
  const missing = (["subject", "resource", "action"] as const).filter((role) => !roles.includes(role));
  if (unknown.length === 1 && missing.length === 1) roles[unknown[0]] = missing.pop();
  checkRoles(headings, roles, missing, { file, line });
  const [subject, resource, action, effect] = (Object.keys(ROLES) as Role[]).map((role) =>
    roles.indexOf(role),
  );
  return {
    after: line,
    headings,
    subject,
    resource,
    action,
    effect,
    isInverted: /^(is)?den/.test(stemOf(headings[effect] ?? "").join("")),
  };
}

function checkRoles(
  headings: readonly string[],
  roles: readonly (Role | undefined)[],
  missing: readonly Role[],
  at: Location,
): void {
  const problems = new Problems();
  for (const [i, role] of roles.entries()) {
    if (role && roles.indexOf(role) < i)
      problems.add(`column ${quote(headings[i])} is a second ${role} column`, at);
  }
  for (const role of missing) problems.add(`the header has no ${role} column`, at);
  problems.throwIfAny();
}
