import { InputError, quote } from "@orebac/model";
import { ALLOW, DENY, type Entries, EntryList, placeOf } from "../entries.js";
import type { Register } from "../naming/register.js";
import {
  DEFAULT_ACTION,
  isGroupWord,
  isTotal,
  isUserWord,
  listsCommonActions,
  markOf,
} from "../words/cells.js";
import {
  CERTAIN,
  isAttribute,
  isRemark,
  mayLimit,
  namesRole,
  POSSIBLE,
  senseOf,
  USUAL,
} from "../words/headings.js";
import { namesState } from "../words/states.js";
import { type Body, columnName, isRowNumber } from "./body.js";
import { marksAmong, requireObjectsAcross } from "./matrix-cells.js";

/** A column of names down the side, and a column for each object of the other side. */
export interface Matrix {
  readonly side: number;
  /** A second column down the side, which names each row's action. */
  readonly action?: number;
  readonly across: readonly number[];
  readonly hasSubjectsAcross: boolean;
}

export function matrixOf(body: Body, register: Register): Matrix | undefined {
  const { headings, columns } = body;
  if (!body.hasHeader || columns.length < 3 || body.lines.length === 0) return undefined;
  const isKnown = headings.map((heading) => register.guess(heading).length > 0);
  const areMarks = columns.map(({ values }) => values.every(markOf));
  const startsWithNumbers = isRowNumber(body, 0) && !areMarks[1] && !isKnown[1];
  const headed = headings.findIndex((heading, i) => !areMarks[i] && namesRole(heading, "subject", CERTAIN));
  const side = (isKnown[0] || areMarks[0]) && headed > 0 ? headed : Number(startsWithNumbers);
  const rest = [...columns.keys()].filter(
    (i) =>
      i !== side && !(i === 0 && startsWithNumbers) && (headings[i] !== "" || columns[i].filled.length > 0),
  );
  const action = rest.find((i) => !isKnown[i] && !areMarks[i] && namesRole(headings[i], "action", CERTAIN));
  const soundsDescriptive = (i: number): boolean =>
    !isKnown[i] &&
    (isRemark(headings[i]) || (isAttribute(headings[i]) && !areMarks[i])) &&
    headings[i] !== "";
  const plain = rest.filter((i) => i !== action && !soundsDescriptive(i));
  // An application may be called Notes or Email, and then its cells are like those of the others.
  const isLikePlain = (i: number): boolean =>
    !/^(total|count|id|no|nr|row|index|line)$|inherit|grant/i.test(headings[i]) &&
    columns[i].filled.some((cell) => markOf(cell) !== "no") &&
    columns[i].filled.every((cell) => plain.some((other) => columns[other].has(cell)));
  const namesGroups = (i: number): boolean =>
    isGroupWord(headings[i]) &&
    !isKnown[i] &&
    !areMarks[i] &&
    plain.filter((other) => areMarks[other]).length >= 2 &&
    plain.every((other) => other === i || areMarks[other]);
  const across = rest.filter((i) =>
    plain.includes(i) ? !namesGroups(i) : i !== action && plain.length >= 2 && isLikePlain(i),
  );
  if (across.length < 2) return undefined;

  const namesObjects = 2 * across.filter((i) => isKnown[i]).length > across.length;
  const namesSide = (i: number): boolean =>
    namesRole(headings[i], "subject", areMarks[i] ? CERTAIN : USUAL) ||
    namesRole(headings[i], "resource", CERTAIN);
  const hasRepeats = repeatsAmong(across.map((i) => columns[i].filled));
  const isCell = (i: number): boolean =>
    areMarks[i] ||
    columns[i].filled.some(hasRepeats) ||
    columns[i].has("") ||
    columns[i].filled.every(listsCommonActions);
  const isSideUnique = action !== undefined || columns[side].values.length === body.lines.length;
  const hasCells =
    across.every((i) => areMarks[i]) || (isSideUnique && action === undefined && across.every(isCell));
  if (!namesObjects && (!hasCells || rest.some(namesSide))) return undefined;

  const namesUsers = (cells: readonly string[]): boolean =>
    cells.every((cell) => register.guess(cell).some((object) => isUserWord(register.classOf(object))));
  const corner = headings[side].split(/[\\/]/)[0];
  const hasSubjectsAcross =
    !namesRole(corner, "subject", POSSIBLE) &&
    (namesRole(corner, "resource", POSSIBLE) ||
      namesRole(corner, "action", USUAL) ||
      (namesUsers(headings.slice(across[0], across[0] + 2)) &&
        !namesUsers(columns[side].values.slice(0, 10))));
  return { side, action, across, hasSubjectsAcross };
}

/** Tells whether a cell lists something that is in several of these columns, as the actions of a matrix are. */
function repeatsAmong(columns: readonly (readonly string[])[]): (cell: string) => boolean {
  const membersOf = (cell: string): string[] => cell.split(/ *[,;|] */);
  const counts = new Map<string, number>();
  for (const cells of columns)
    for (const member of new Set(cells.flatMap(membersOf))) counts.set(member, (counts.get(member) ?? 0) + 1);
  return (cell) => membersOf(cell).some((member) => counts.get(member) !== 1);
}

/** @throws InputError for a row or column that has no name, or that is no object. */
export function readMatrix(body: Body, { side, action, across, hasSubjectsAcross }: Matrix): Entries {
  const { headings, columns, lines, at } = body;
  for (const column of across) {
    if (headings[column] === "")
      throw new InputError(`column ${column + 1} of the matrix has no heading`, at);
    if (
      senseOf(headings[column]) ||
      namesState(headings[column]) ||
      (mayLimit(headings[column]) && !/\s/.test(headings[column]))
    )
      throw new InputError(
        `column ${quote(headings[column])} of the matrix may limit the grants: keep only the rows that hold, and remove it`,
        at,
      );
  }
  requireObjectsAcross(body, across);
  const list = new EntryList();
  const markIn = marksAmong(body, across);
  const marks = across.map((column) => columns[column].values.map(markIn));
  const codes = across.map((column) => columns[column].codes);
  for (const [row, line] of Array.from(lines).entries()) {
    const name = columns[side].at(row);
    if (isTotal(name)) throw new InputError("this row looks like a total: remove it", placeOf(body, row));
    for (const [i, column] of across.entries()) {
      const mark = marks[i][codes[i][row]];
      if (mark === "no") continue;
      if (name === "") throw new InputError("this row of the matrix has no name", placeOf(body, row));
      const cell = columns[column].at(row);
      if (!mark && action !== undefined)
        throw new InputError(`expected a mark such as X, not ${quote(cell)}`, placeOf(body, row));
      const marked =
        action === undefined ? (mark === "deny" ? "*" : DEFAULT_ACTION) : columns[action].at(row);
      const [subject, resource] = hasSubjectsAcross ? [headings[column], name] : [name, headings[column]];
      list.add(subject, resource, mark ? marked : cell, mark === "deny" ? DENY : ALLOW, line);
    }
  }
  const [down, along] = hasSubjectsAcross ? ["resource", "subject"] : ["subject", "resource"];
  const entries = list.finish(
    body.file,
    `a matrix with a row for each ${down} and a column for each ${along}`,
  );
  const unused = [...columns.keys()].filter(
    (i) => i !== side && i !== action && !across.includes(i) && headings[i] !== "",
  );
  const named = hasSubjectsAcross
    ? { resource: { ...entries.resource, heading: headings[side] } }
    : { subject: { ...entries.subject, heading: headings[side] } };
  return { ...entries, ...named, leftOut: unused.map((i) => columnName(body, i)), warnings: body.warnings };
}
