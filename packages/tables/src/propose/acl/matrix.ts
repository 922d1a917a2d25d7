import { InputError } from "@orebac/model";
import type { Register } from "../../acl/naming/register.js";
import { type Body, isRowNumber } from "../../acl/shapes/body.js";
import { namesRight } from "../../acl/words/actions.js";
import { isGroupWord, isUserWord, listsCommonActions, markOf } from "../../acl/words/cells.js";
import {
  CERTAIN,
  countRoles,
  isAttribute,
  isRemark,
  mayLimit,
  namesRole,
  POSSIBLE,
  senseOf,
  USUAL,
} from "../../acl/words/headings.js";
import { namesState } from "../../acl/words/states.js";
import { columnsAcross } from "../../apply/grants/apply-acl.js";
import { ALWAYS_ACCESS, openColumns } from "./parties.js";
import { mainColumns, type Proposal, type Setting, sourceOf } from "./proposal.js";

/** A column of names down the side, and a column for each object of the other side. */
interface Matrix {
  readonly side: number;
  /** A second column down the side, which names each row's action. */
  readonly action?: number;
  readonly across: readonly number[];
  readonly hasSubjectsAcross: boolean;
}

/**
 * Proposes a matrix, if the reading states one or the rows look like one, and returns the columns across.
 * @throws InputError if the headings are actions, with the resources under them.
 */
export function proposeMatrix(body: Body, proposal: Proposal, setting: Setting): number[] | undefined {
  const { stated, register } = setting;
  const isStated = stated.shape === "matrix";
  const [statedSide] = mainColumns(body, stated.subject ?? stated.resource);
  if (isStated && statedSide !== undefined) {
    proposal.reading = { ...proposal.reading, action: stated.action ?? ALWAYS_ACCESS };
    return columnsAcross(body, stated).filter((column) => !isState(body.headings[column], register));
  }
  const named = [statedSide ?? [], mainColumns(body, stated.action)].flat();
  const open = [...new Set([...named, ...openColumns(body, setting)])].sort((a, b) => a - b);
  const view = {
    ...body,
    headings: open.map((i) => body.headings[i]),
    columns: open.map((i) => body.columns[i]),
  };
  const found = countRoles(view.headings, USUAL) < 3 ? matrixOf(view, register, isStated) : undefined;
  if (!found || (statedSide !== undefined && open[found.side] !== statedSide)) return undefined;

  const headed = found.across.map((i) => open[i]);
  const known = headed.filter((column) => register.guess(body.headings[column]).length > 0);
  // Beside the objects that the tables hold, a column with other cells is about its row.
  const isApart = (column: number): boolean =>
    2 * known.length > headed.length &&
    body.columns[column].filled.length > 0 &&
    !body.columns[column].filled.some(
      (cell) => markOf(cell) || namesRight(cell) || known.some((other) => body.columns[other].has(cell)),
    );
  const across = headed.filter((column) => !isState(body.headings[column], register) && !isApart(column));
  const holdsNames = (column: number): boolean =>
    body.columns[column].filled.every((cell) => !markOf(cell) && !namesRight(cell));
  if (!isStated && across.every((column) => namesRight(body.headings[column]) && holdsNames(column)))
    throw new InputError(
      "the headings seem to be actions, with names under them: give a row for each subject, resource and action",
      body.at,
    );
  const side = found.hasSubjectsAcross ? "resource" : "subject";
  proposal.reading = {
    ...proposal.reading,
    shape: "matrix",
    ...(statedSide === undefined && { [side]: sourceOf(body, [open[found.side]]) }),
    action:
      stated.action ?? (found.action === undefined ? ALWAYS_ACCESS : sourceOf(body, [open[found.action]])),
  };
  return across;
}

/** Whether a column of a matrix says if its row holds, and so is no object's. */
function isState(heading: string, register: Register): boolean {
  const soundsSo = senseOf(heading) || namesState(heading) || (mayLimit(heading) && !/\s/.test(heading));
  return Boolean(soundsSo) && register.guess(heading).length === 0;
}

function matrixOf(body: Body, register: Register, isStated: boolean): Matrix | undefined {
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
  if (!isStated && !namesObjects && (!hasCells || rest.some(namesSide))) return undefined;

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
