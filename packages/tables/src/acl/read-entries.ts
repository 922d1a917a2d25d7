import { InputError, quote } from "@orebac/model";
import { countFilled, headOf, isComment, type Row, type Sheet } from "../sheets/sheet.js";
import { type AclColumns, isByNumber, locate, type Positions } from "./acl-columns.js";
import { type Entries, EntryList } from "./entries.js";
import type { Register } from "./naming/register.js";
import { type Body, readBody } from "./shapes/body.js";
import { casbinColumn, readCasbin } from "./shapes/casbin.js";
import { leaveOutOthers, placeFurtherColumns } from "./shapes/further-columns.js";
import { readGrantRows } from "./shapes/grant-rows.js";
import { headerOf } from "./shapes/header.js";
import { matrixOf, readMatrix } from "./shapes/matrix.js";
import { arePermissionLists, readPermissionLists } from "./shapes/permission-lists.js";
import { refusal, requirePlausible, rolesOf } from "./shapes/roles.js";
import { countRoles, USUAL } from "./words/headings.js";

/** Finds which shape an ACL has, and reads it. @throws InputError if that is in doubt, and for faulty rows. */
export function readEntries(given: Sheet, register: Register, columns?: AclColumns): Entries {
  refuseErrorCells(given);
  const sheet = partedAtSpaces(given);
  const head = headOf(sheet);
  if (head.length === 0) return new EntryList().finish(sheet.file, "no rows");
  if (columns) return readNamedColumns(sheet, head, columns, register);
  const kinds = casbinColumn(head);
  if (kinds >= 0 && register.ids.find(head[0].cells[0]).length === 0)
    return readCasbin(sheet, kinds, register);
  if (arePermissionLists(head, register)) return readPermissionLists(sheet, head);

  const body = readBody(sheet, head, headerOf(sheet, head, register));
  const matrix = countRoles(body.headings, USUAL) < 3 ? matrixOf(body, register) : undefined;
  if (matrix) return readMatrix(body, matrix);
  const roles = rolesOf(body, register);
  requirePlausible(body, roles, register);
  return readGrantRows(body, placeFurtherColumns(body, roles, register), register, false);
}

function readNamedColumns(
  sheet: Sheet,
  head: readonly Row[],
  columns: AclColumns,
  register: Register,
): Entries {
  const body = readBody(sheet, head, namedHeader(sheet, head, columns, register));
  return readGrantRows(body, leaveOutOthers(body, namedPositions(body, columns, "ACL")), register, true);
}

/** The header, if there is one, of a sheet whose columns the user has named. */
export function namedHeader(
  sheet: Sheet,
  head: readonly Row[],
  columns: AclColumns,
  register: Register,
): Row | undefined {
  return isByNumber(columns)
    ? head
        .slice(0, 10)
        .find(({ cells }) => countRoles(cells, USUAL) >= 2 || (cells[0] === "" && cells[1] !== ""))
    : (head.find(({ cells }) => locate(columns, cells).lacking.length === 0) ??
        headerOf(sheet, head, register));
}

/** Where the named columns are. `whole` is what messages call the file. @throws InputError if some are lacking. */
export function namedPositions(body: Body, columns: AclColumns, whole: string): Positions {
  const { positions, lacking } = locate(columns, body.headings);
  const used = Object.values(positions).flat();
  const found = (list: readonly number[]): number[] => list.filter((column) => column >= 0);
  const guess = {
    subject: found(positions.subject),
    resource: found(positions.resource),
    action: found(positions.action),
    effect: found(positions.effect),
  };
  if (lacking.length > 0)
    throw refusal(body, `the ${whole} has no column ${lacking.map(quote).join(" or ")}`, guess);
  if (positions.subject.length === 0 || positions.resource.length === 0)
    throw refusal(body, "the columns of both the subject and the resource must be named", guess);
  if (new Set(used).size < used.length)
    throw new InputError(`one column of the ${whole} is named twice`, body.at);
  return positions;
}

/** Role-mining inputs put spaces between the names on a line, and perhaps a colon after the first. */
export function isSpaced(sheet: Sheet): boolean {
  const rows = headOf(sheet).filter(({ cells }) => !isComment(cells));
  return (
    rows.length > 1 &&
    rows.every(({ cells }) => countFilled(cells) === 1) &&
    rows.some(({ cells }) => cells[0].includes(" "))
  );
}

export function parted(cells: string[]): string[] {
  return isComment(cells) ? cells : cells.join(" ").trim().split(/:? +/);
}

export function partedAtSpaces(sheet: Sheet): Sheet {
  if (!isSpaced(sheet)) return sheet;
  return {
    ...sheet,
    forEachRow: (visit, most) => sheet.forEachRow((cells, line) => visit(parted(cells), line), most),
  };
}

/** A failed formula may have hidden a grant or a denial. */
function refuseErrorCells({ errorCells = [], file }: Sheet): void {
  if (errorCells.length === 0) return;
  throw new InputError(
    errorCells.slice(0, 10).map(({ line, column, text }) => ({
      message: `cell ${column + 1} of this row of the ACL holds ${quote(text)} and no value: mend or clear it`,
      at: { file, line },
    })),
  );
}
