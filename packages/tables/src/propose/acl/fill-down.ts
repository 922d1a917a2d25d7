import { SIDES } from "../../acl/entries.js";
import type { Register } from "../../acl/naming/register.js";
import { type Body, isRowNumber } from "../../acl/shapes/body.js";
import { namesRight } from "../../acl/words/actions.js";
import { isPlace, isRemark, namesRole, POSSIBLE } from "../../acl/words/headings.js";
import { isBlank, referenceTo } from "../../apply/grants/columns.js";
import type { Coded } from "../../sheets/coded.js";
import { holdingOf } from "./holdings.js";

/**
 * The columns of a report that writes a name once, over its rows. The first such column has each name once, and blanks
 * under most of them. Others are filled wherever it is.
 */
export function columnsToFillDown(body: Body, register: Register): string[] {
  const { headings, columns } = body;
  const outer = [...columns.keys()].find((i) => columns[i].filled.length > 0 && !isRowNumber(body, i));
  if (outer === undefined || !columns[outer].has("") || columns[outer].at(0) === "") return [];
  const isHeaded = (column: number): boolean =>
    isPlace(headings[column]) || SIDES.some((side) => namesRole(headings[column], side, POSSIBLE));
  const holdsNames =
    isHeaded(outer) ||
    (!namesRight(headings[outer]) &&
      !isRemark(headings[outer]) &&
      holdingOf(columns[outer].filled, register).known > 0.5);
  const starts = filledRows(columns[outer]);
  const isStart = new Set(starts);
  const spanning = starts.filter((row) => row + 1 < body.lines.length && !isStart.has(row + 1));
  const isGrouped =
    starts.length === columns[outer].filled.length && 2 * spanning.length >= Math.max(3, starts.length);
  if (!holdsNames || !isGrouped || columns.some((other) => areComplementary(columns[outer], other)))
    return [];

  const isInner = (column: number): boolean => {
    const cells = columns[column];
    const isNested = cells.has("") && starts.every((row) => cells.at(row) !== "");
    const hasPartner = columns.some((other) => areComplementary(cells, other));
    return isNested && !hasPartner && (isHeaded(column) || filledRows(cells).length === starts.length);
  };
  return [...columns.keys()].filter(isInner).map((column) => referenceTo(body, column));
}

function filledRows(cells: Coded): number[] {
  return [...cells.codes.keys()].filter((row) => cells.at(row) !== "");
}

/** Whether each row has one of the two filled. */
export function areComplementary(one: Coded, other: Coded): boolean {
  const isMixed = ({ values }: Coded): boolean => values.some(isBlank) && !values.every(isBlank);
  return (
    isMixed(one) &&
    isMixed(other) &&
    one.codes.every((_, row) => isBlank(one.at(row)) !== isBlank(other.at(row)))
  );
}
