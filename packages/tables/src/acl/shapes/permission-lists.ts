import { InputError } from "@orebac/model";
import { stemOf } from "../../names.js";
import { countFilled, extentOf, isComment, type Row, type Sheet } from "../../sheets/sheet.js";
import { ALLOW, type Entries, EntryList } from "../entries.js";
import type { Register } from "../naming/register.js";
import { DEFAULT_ACTION, isCommonAction, markOf } from "../words/cells.js";
import { countRoles, namesRole, POSSIBLE, USUAL } from "../words/headings.js";

/** `user,permissions` or `user,permission 1,permission 2`. */
function isHeader({ cells: [first, ...rest] }: Row): boolean {
  const stems = new Set(rest.filter(Boolean).map((cell) => stemOf(cell.replace(/\d+$/, "")).join(" ")));
  const [stem = ""] = stems;
  const namesItems = namesRole(stem, "action", POSSIBLE) || namesRole(stem, "resource", POSSIBLE);
  const isNumbered = rest.filter(Boolean).every((cell, i) => i === 0 || cell.endsWith(String(i + 1)));
  return namesRole(first, "subject", POSSIBLE) && stems.size === 1 && namesItems && isNumbered;
}

/** Whether each line is a user and then any number of permissions, which show by being alike in every position. */
export function arePermissionLists(head: readonly Row[], register: Register): boolean {
  const lines = head.filter(({ cells }) => !isComment(cells));
  const hasHeader = lines.length > 0 && isHeader(lines[0]);
  const rows = lines.slice(hasHeader ? 1 : 0).map(({ cells }) => cells.slice(0, extentOf(cells)));
  const lists = rows.map((cells) => cells.slice(1)).filter((list) => list.length > 0);
  const later = lists.flatMap((list) => list.slice(1));
  const isWord = (cell: string): boolean => !/^\d+$/.test(cell) && markOf(cell) !== undefined;
  const hasRepeats = lists.some((list) => 2 * new Set(list).size <= list.length);
  // A matrix with its users across has the resources' heading in its corner.
  const isHeading = (cell: string, row: number): boolean =>
    !/\d/.test(cell) &&
    (namesRole(cell, "subject", POSSIBLE) || (row === 0 && namesRole(cell, "resource", USUAL)));
  const hasHeadings = rows.some((cells, row) => countRoles(cells, USUAL) >= 2 || isHeading(cells[0], row));
  if (later.length === 0 || hasRepeats || hasHeadings || rows.flat().some(isWord)) return false;

  const lengths = new Set(lists.map((list) => list.length));
  const firsts = new Set(lists.map(([first]) => first));
  const areUsersDistinct = new Set(rows.map(([user]) => user)).size === rows.length;
  const areKnown = later.every((cell) => !/^\d+$/.test(cell) && register.guess(cell).length > 0);
  const forms = new Set(lists.flat().map((cell) => cell.replace(/\d+/g, "0")));
  const areAlike = areKnown || forms.size === 1 || later.some((cell) => firsts.has(cell));
  const hasActionColumn = lists.every((list) => list.length < 2 || isCommonAction(list[1])) && !areAlike;
  if (hasActionColumn) return false;
  if (lengths.size > 2) return areUsersDistinct || areAlike;
  const mayBeTriples = lengths.size === 1 && lists[0].length === 2 && !areKnown;
  return areUsersDistinct && (hasHeader || (areAlike && !mayBeTriples));
}

/** @throws InputError for a line with no user. */
export function readPermissionLists(sheet: Sheet, head: readonly Row[]): Entries {
  const { file } = sheet;
  const first = head.find(({ cells }) => !isComment(cells)) as Row;
  const header = isHeader(first) ? first : undefined;
  const list = new EntryList();
  sheet.forEachRow((cells, line) => {
    if (line === header?.line || isComment(cells) || countFilled(cells) === 0) return;
    if (cells[0] === "") throw new InputError("the subject is empty", { file, line });
    for (const permission of cells.slice(1))
      if (permission !== "") list.add(cells[0], permission, DEFAULT_ACTION, ALLOW, line);
  });
  return list.finish(file, `a subject and then its resources on each line, action "${DEFAULT_ACTION}"`);
}
