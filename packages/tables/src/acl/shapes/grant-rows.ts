import { Problems, quote } from "@orebac/model";
import { Coded } from "../../sheets/coded.js";
import { flagFor, type Positions } from "../acl-columns.js";
import { DENY, type Effect, type Entries, EntryList, placeOf, SIDES, VOID } from "../entries.js";
import type { Register } from "../naming/register.js";
import { DEFAULT_ACTION, markOf, meansNoAccess } from "../words/cells.js";
import { namesRole, USUAL } from "../words/headings.js";
import { type Body, columnName } from "./body.js";
import { effectsOf } from "./effects.js";
import type { Layout } from "./further-columns.js";
import { namesIn } from "./qualified-names.js";
import { isActionColumn } from "./roles.js";
import { refuseStrayRows } from "./stray-rows.js";

/** An ACL with a subject and a resource on each row. `isNamed` if the user chose the columns. @throws InputError */
export function readGrantRows(body: Body, layout: Layout, register: Register, isNamed: boolean): Entries {
  const { positions } = layout;
  const { file, lines, headings } = body;
  const hasMarks = marksActions(body, positions);
  requireCells(body, positions, hasMarks);
  const hasNoAction = (row: number): boolean =>
    positions.action.length > 0 &&
    positions.action.every((column) => meansNoAccess(body.columns[column].at(row)));
  const [subject, resource] = SIDES.map((side) => namesIn(body, positions[side], register, isNamed));
  const { effects, leftOut: voided } = effectsOf(body, positions.effect, (column) => {
    const without = { ...positions, effect: positions.effect.filter((each) => each !== column) };
    return `if every row holds, leave the column out with ${flagFor(without, headings)}`;
  });
  refuseStrayRows(body, positions, register, (row) => effects[row] !== VOID && !hasNoAction(row));
  const { cells: action, from } = hasMarks
    ? { cells: new Coded(), from: undefined }
    : actionsIn(body, positions.action[0], register);

  const reading = readingOf(
    body,
    { ...positions, subject: [...subject.used], resource: [...resource.used] },
    hasMarks,
    from,
  );
  const needless = [...positions.subject, ...positions.resource].filter(
    (column) => !subject.used.includes(column) && !resource.used.includes(column),
  );
  const entries: Entries = {
    file,
    subject,
    resource,
    action,
    effects,
    lines,
    reading,
    flag: flagFor(positions, headings),
    leftOut: [...[...layout.leftOut, ...needless].map((column) => columnName(body, column)), ...voided],
    warnings: [...body.warnings, ...layout.warnings],
  };
  return hasMarks ? withEntryPerMark(entries, body, positions.action) : entries;
}

/** Which column is what, for the user. `from` is the column of a table that names the actions. */
export function readingOf(body: Body, positions: Positions, hasMarks: boolean, from?: string): string {
  const listed = (columns: readonly number[]): string =>
    columns.map((column) => columnName(body, column)).join(" + ");
  const actionsAre =
    positions.action.length === 0
      ? `always "${DEFAULT_ACTION}"`
      : `${hasMarks ? "marked under " : ""}${listed(positions.action)}`;
  return [
    `subject ${listed(positions.subject)}`,
    `resource ${listed(positions.resource)}`,
    `action ${actionsAre}${from ? ` by ${from}` : ""}`,
    ...(positions.effect.length > 0 ? [`effect ${listed(positions.effect)}`] : []),
  ].join(", ");
}

/** Whether each action has a column of its own, with a mark in it. */
export function marksActions(body: Body, { action }: Positions): boolean {
  return action.length > 1 || action.some((column) => holdsMarks(body, column));
}

/** Under a heading such as `permission`, `1` or `x` alone is the name of an action. */
function holdsMarks(body: Body, column: number): boolean {
  const { values } = body.columns[column];
  if (body.hasHeader && !namesRole(body.headings[column], "action", USUAL))
    return isActionColumn(body, column);
  const isWord = (value: string): boolean => /^(yes|true|allow(ed)?)$/i.test(value) || markOf(value) === "no";
  return values.every(markOf) && values.some(isWord) && values.some((value) => markOf(value) === "yes");
}

function withEntryPerMark(entries: Entries, body: Body, positions: readonly number[]): Entries {
  const list = new EntryList();
  const problems = new Problems();
  for (const column of positions) {
    const heading = body.headings[column];
    const isUnnamed = positions.length === 1 && (heading === "" || namesRole(heading, "action", USUAL));
    const action = JSON.stringify([isUnnamed ? DEFAULT_ACTION : heading]);
    const cells = body.columns[column];
    const marks = cells.values.map(
      (value) => markOf(value) ?? (heading.toLowerCase().startsWith(value.toLowerCase()) ? "yes" : undefined),
    );
    for (const value of cells.values.filter((_, code) => !marks[code]).slice(0, 3))
      problems.add(
        `expected yes or no under ${quote(heading)}, not ${quote(value)}`,
        placeOf(body, cells.rowOf(value)),
      );
    cells.codes.forEach((code, row) => {
      const effect = entries.effects[row] as Effect;
      if (marks[code] === "no" || effect === VOID) return;
      const [subject, resource] = SIDES.map((side) => entries[side].cells.at(row));
      list.add(subject, resource, action, marks[code] === "deny" ? DENY : effect, body.lines[row]);
    });
  }
  problems.throwIfAny();
  const marked = list.finish(entries.file, entries.reading);
  return {
    ...marked,
    flag: entries.flag,
    subject: { ...entries.subject, cells: marked.subject.cells },
    resource: { ...entries.resource, cells: marked.resource.cells },
    leftOut: entries.leftOut,
    warnings: entries.warnings,
  };
}

/** The actions' cells and, if they are ids in a table of permissions, the column that names them. */
export function actionsIn(
  body: Body,
  column: number | undefined,
  register: Register,
): { cells: Coded; from?: string } {
  if (column === undefined) return { cells: Coded.from(body.lines.length, () => DEFAULT_ACTION) };
  const cells = body.columns[column];
  const labels = register.labelsFor(body.headings[column], cells.values);
  if (!labels || labels.of.size === 0) return { cells };
  const problems = new Problems();
  for (const value of cells.values.filter((each) => !labels.of.has(each) && !meansNoAccess(each)))
    problems.add(`${labels.label} names no action for ${quote(value)}`, placeOf(body, cells.rowOf(value)));
  problems.throwIfAny();
  return {
    cells: Coded.from(cells.length, (row) => labels.of.get(cells.at(row)) ?? cells.at(row)),
    from: labels.label,
  };
}

function requireCells(body: Body, positions: Positions, hasMarks: boolean): void {
  const roles = (["subject", "resource", "action"] as const).filter(
    (role) => positions[role].length > 0 && !(role === "action" && hasMarks),
  );
  const needed = roles.map((role) => body.columns[positions[role].at(-1) as number]);
  if (!needed.some((column) => column.has(""))) return;
  const problems = new Problems();
  for (let row = 0; row < body.lines.length; row++) {
    const empty = roles.filter((_, i) => needed[i].at(row) === "");
    const isLone = empty.length > 0 && body.columns.filter((column) => column.at(row) !== "").length === 1;
    const expected = `expected ${roles.length} cells (${roles.join(", ")})`;
    if (isLone) problems.add(`${expected}, not 1: remove any note or total`, placeOf(body, row));
    else if (empty.length > 0) problems.add(`${expected}, but the ${empty[0]} is empty`, placeOf(body, row));
  }
  problems.throwIfAny();
}
