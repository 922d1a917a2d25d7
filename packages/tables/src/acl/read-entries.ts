import { type GrantsReading, InputError, type PolicyDraft, quote } from "@orebac/model";
import { applyAcl } from "../apply/grants/apply-acl.js";
import { columnOf, findColumn } from "../apply/grants/columns.js";
import type { Setting } from "../propose/acl/proposal.js";
import { proposeAcl } from "../propose/acl/propose-acl.js";
import { columnsUsedBy, type Statements, statedFor } from "../reading/grants-overlay.js";
import { countFilled, headOf, isComment, type Row, type Sheet } from "../sheets/sheet.js";
import { type Entries, EntryList, SIDES } from "./entries.js";
import { actionsFrom, namesOf } from "./naming/parties.js";
import type { Register } from "./naming/register.js";
import { columnName, readBody } from "./shapes/body.js";
import { casbinColumn, readCasbin } from "./shapes/casbin.js";
import { headerOf } from "./shapes/header.js";
import { arePermissionLists, readPermissionLists } from "./shapes/permission-lists.js";
import { summaryOf } from "./summary.js";
import { countRoles, USUAL } from "./words/headings.js";

/**
 * Completes the reading of one ACL, and applies it. `isJoined` if there are others.
 * @throws InputError if the reading is in doubt, and for faulty rows.
 */
export function readEntries(
  given: Sheet,
  register: Register,
  options: Statements & { readonly policy?: PolicyDraft },
  isJoined: boolean,
): Entries {
  refuseErrorCells(given);
  const sheet = partedAtSpaces(given);
  const head = headOf(sheet);
  if (head.length === 0) return new EntryList().finish(sheet.file, "no rows");
  const cells = head.flatMap((row) => row.cells);
  const stated = statedFor("acl", sheet, options, cells) ?? { kind: "acl" };
  const lines = readLines(sheet, head, stated, register);
  if (lines) return lines;

  const header = statedHeader(sheet, head, stated, register);
  const setting: Setting = {
    register,
    // A draft is of one file, and must not be laid over the others.
    stated: { ...stated, file: stated.file ?? (isJoined ? sheet.file : undefined) },
    policy: options.policy,
    flagged: Object.entries(options.aclColumns ?? {}).flatMap(([role, column]) => (column ? role : [])),
    isJoined,
  };
  const body = readBody(sheet, head, header);
  const { reading, warnings } = proposeAcl(body, setting);
  const { plainActions, effects, leftOut, ...said } = applyAcl(body, reading);
  const place = { ...body, lines: said.lines };
  const [subject, resource] = SIDES.map((side) => namesOf(said[side], place, register));
  const { cells: action, from } = actionsFrom(said.action, place, register);
  const ignored = (reading.ignored ?? []).map((name) => columnName(body, columnOf(body, name)));
  return {
    file: sheet.file,
    subject,
    resource,
    action,
    plainActions,
    effects,
    lines: said.lines,
    reading: summaryOf(body, reading, from),
    used: { ...reading, hasHeader: header !== undefined },
    leftOut: [...ignored, ...leftOut],
    warnings: [...body.warnings, ...warnings],
  };
}

/** Reads the shapes that have no columns, if the file has one of them. @throws InputError if a reading names a column. */
function readLines(
  sheet: Sheet,
  head: readonly Row[],
  stated: GrantsReading,
  register: Register,
): Entries | undefined {
  const { shape, fillDown = [], ignored = [] } = stated;
  const namesColumns = columnsUsedBy(stated).length + fillDown.length + ignored.length > 0;
  if (namesColumns && (shape === "casbin" || shape === "lists"))
    throw new InputError(`an ACL of the shape ${shape} has no columns to name`, stated.at);
  if (namesColumns || shape === "rows" || shape === "matrix") return undefined;
  const kinds = casbinColumn(head);
  const isCasbin = shape
    ? shape === "casbin"
    : kinds >= 0 && register.ids.find(head[0].cells[0]).length === 0;
  if (isCasbin)
    return { ...readCasbin(sheet, Math.max(kinds, 0), register), used: { ...stated, shape: "casbin" } };
  if (!shape && !arePermissionLists(head, register)) return undefined;
  return { ...readPermissionLists(sheet, head), used: { ...stated, shape: "lists" } };
}

/** The header, if there is one. Where a reading names columns by their headings, it is the row that has those. */
function statedHeader(
  sheet: Sheet,
  head: readonly Row[],
  stated: GrantsReading,
  register: Register,
): Row | undefined {
  if (stated.hasHeader === false) return undefined;
  const names = columnsUsedBy(stated);
  const isNumbered = (name: string): boolean => /^\d+$/.test(name);
  const hasNames = ({ cells }: Row): boolean =>
    countFilled(cells) > 1 && names.every((name) => findColumn(cells, name) >= 0);
  const named = names.every((name) => isNumbered(name) || name === "") ? undefined : head.find(hasNames);
  if (named) return named;
  if (stated.hasHeader)
    return headerOf(sheet, head, register) ?? head.find(({ cells }) => countFilled(cells) > 1);
  if (!(stated.subject && stated.resource && names.every(isNumbered))) return headerOf(sheet, head, register);
  return head
    .slice(0, 10)
    .find(({ cells }) => countRoles(cells, USUAL) >= 2 || (cells[0] === "" && cells[1] !== ""));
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
