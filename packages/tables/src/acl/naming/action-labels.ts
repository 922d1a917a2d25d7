import { Problems, quote } from "@orebac/model";
import type { Coded } from "../../sheets/coded.js";
import { placeOf } from "../entries.js";
import type { Body } from "../shapes/body.js";
import { meansNoAccess } from "../words/cells.js";
import type { Register } from "./register.js";

/** The actions' cells and, if they are ids in a table of permissions, the column that names them. */
export function actionsIn(body: Body, column: number, register: Register): { cells: Coded; from?: string } {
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
