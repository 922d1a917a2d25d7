import { InputError, quote } from "@orebac/model";
import { placeOf } from "../entries.js";
import { isCommonAction, listsCommonActions, markOf } from "../words/cells.js";
import type { Body } from "./body.js";

type Mark = ReturnType<typeof markOf>;

/**
 * Tells which cells of a matrix are marks, in the light of the others: `x` beside `r` and `w` is an action, and so
 * are `F` beside `R`, and 1 beside 2.
 * @throws InputError for a cell that may as well mean no access.
 */
export function marksAmong(body: Body, across: readonly number[]): (cell: string) => Mark {
  const cells = [...new Set(across.flatMap((column) => body.columns[column].values))];
  const others = cells.filter((cell) => !markOf(cell));
  const hasLevels = others.some((cell) => /^\d+$/.test(cell));
  const hasLetters = others.some((cell) => /^[rwcmud]{1,4}$/i.test(cell));
  const isCode = (cell: string): boolean =>
    (hasLevels && cell === "1") || (hasLetters && /^[xf]$/i.test(cell));
  const markIn = (cell: string): Mark => (isCode(cell) ? undefined : markOf(cell));

  const has = (mark: Mark): boolean => cells.some((cell) => markIn(cell) === mark);
  const mayBeTheNo = others.length === 1 && has("yes") && !has("no") && !isCommonAction(others[0]);
  const doubtful = mayBeTheNo ? others[0] : others.find((cell) => /^([?.·○◯]+|-1)$/.test(cell));
  const column = across.find((each) => doubtful !== undefined && body.columns[each].has(doubtful));
  if (doubtful !== undefined && column !== undefined)
    throw new InputError(
      `${quote(doubtful)} may be an action or mean no access: clear such cells, or write ${JSON.stringify([doubtful])} if it is an action`,
      placeOf(body, body.columns[column].rowOf(doubtful)),
    );
  return markIn;
}

/** @throws InputError if the headings are actions or those who have them, and the cells are names. */
export function requireObjectsAcross(body: Body, across: readonly number[]): void {
  const isRight = (heading: string): boolean =>
    listsCommonActions(heading) || /^(reader|writer|viewer|editor|owner|commenter)s?$/i.test(heading);
  const holdsNames = (column: number): boolean =>
    body.columns[column].filled.every((cell) => !markOf(cell) && !isCommonAction(cell));
  if (across.every((column) => isRight(body.headings[column]) && holdsNames(column)))
    throw new InputError(
      "the headings seem to be actions, with names under them: give a row for each subject, resource and action",
      body.at,
    );
}
