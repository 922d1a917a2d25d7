import { Problems, quote } from "@orebac/model";
import { Coded } from "../../sheets/coded.js";
import type { Positions } from "../acl-columns.js";
import { placeOf } from "../entries.js";
import type { Register } from "../naming/register.js";
import { DEFAULT_ACTION, meansNoAccess } from "../words/cells.js";
import { type Body, columnName } from "./body.js";

export { marksActions } from "./roles.js";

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

/** The actions' cells and, if they are ids in a table of permissions, the column that names them. */
export function actionsIn(
  body: Body,
  column: number | undefined,
  register: Register,
): { cells: Coded; from?: string } {
  if (column === undefined) return { cells: Coded.repeat(DEFAULT_ACTION, body.lines.length) };
  const cells = body.columns[column];
  const labels = register.labelsFor(body.headings[column], cells.values);
  if (!labels || labels.of.size === 0) return { cells };
  const problems = new Problems();
  for (const value of cells.values.filter((each) => !labels.of.has(each) && !meansNoAccess(each)))
    problems.add(`${labels.label} names no action for ${quote(value)}`, placeOf(body, cells.rowOf(value)));
  problems.throwIfAny();
  return {
    cells: cells.map((cell) => labels.of.get(cell) ?? cell),
    from: labels.label,
  };
}
