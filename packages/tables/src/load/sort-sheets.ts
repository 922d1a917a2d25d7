import { type Diagnostic, type GrantsReading, InputError } from "@orebac/model";
import { casbinColumn } from "../acl/shapes/casbin.js";
import { CERTAIN, countRoles, namesRole, USUAL } from "../acl/words/headings.js";
import type { Findings } from "../findings.js";
import { endsInId, nameKey, wordsOf } from "../names.js";
import { ownClassName } from "../propose/stated.js";
import { columnsUsedBy, isFrom, type Statements, statedFor } from "../reading/grants-overlay.js";
import { columnsNamedBy, type Reading, readingIn } from "../reading/reading.js";
import { headerOf, isIdHeading } from "../sheets/header.js";
import { countFilled, headOf, type Row, type Sheet } from "../sheets/sheet.js";
import { sheetsCalled } from "../sheets/shelf.js";

/** @internal */
export function isAclName(name: string): boolean {
  const words = wordsOf(name);
  return words[0] === "acl" || words.at(-1) === "acl";
}

/** A sheet that is not called an ACL, and what it looks like. */
interface Candidate {
  readonly sheet: Sheet;
  readonly top: readonly Row[];
  readonly isEmpty: boolean;
  readonly isDeclared: boolean;
  readonly hasId: boolean;
  /** It is one of an application's own tables, however much it looks like an ACL. */
  readonly isKeyed: boolean;
  readonly width: number;
}

export interface SortedSheets {
  readonly acls: readonly Sheet[];
  readonly tables: readonly Sheet[];
  readonly notes: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

/** The ACLs in a file that was given as one. @throws InputError if it has none. */
export function aclSheetsOf(
  { grants, sheets = [], file }: Findings & { readonly file: string },
  statements?: Statements,
): readonly Sheet[] {
  const filled = sheets.length > 1 ? sheets.filter((sheet) => headOf(sheet).length > 0) : sheets;
  const acls = filled.length > 1 ? sortSheets(filled, [], false, statements).acls : filled;
  if (!grants && acls.length === 0)
    throw new InputError("expected an ACL, but the file has no list of grants", { file });
  return acls;
}

/** Whether a database's table may be the ACL, by what its catalogue says. */
export function mayBeAcl(name: string, headings: readonly string[]): boolean {
  return isAclName(name) || countRoles(headings, CERTAIN) === 3;
}

/**
 * The sheets that a reading names are tables, and those that it ignores are nothing. Any other is an ACL by its name, or as
 * the one that a reading of an ACL is from;
 * failing any such, by its header; and failing that, by being the only one that is no table.
 */
export function sortSheets(
  sheets: readonly Sheet[],
  classNames: readonly string[],
  hasAcl: boolean,
  statements: Statements = {},
  stated: Reading = readingIn(),
): SortedSheets {
  const called = (names: Iterable<string>): Sheet[] =>
    [...names].flatMap((name) => sheetsCalled(sheets, name));
  const isExpected = (sheet: Sheet): boolean =>
    isAclName(sheet.name) && stated.classes.some(({ name }) => name === ownClassName(sheet));
  const ignored = called(stated.ignoredTables.map(({ name }) => name));
  const fixed = [...called(columnsNamedBy(stated).keys()), ...sheets.filter(isExpected), ...ignored];
  const open = sheets.filter((sheet) => !fixed.includes(sheet));
  const sorted = sortByLooks(open, classNames, hasAcl, statements, fixed.length > 0);
  return {
    ...sorted,
    tables: sheets.filter((sheet) => fixed.includes(sheet) || sorted.tables.includes(sheet)),
  };
}

function sortByLooks(
  sheets: readonly Sheet[],
  classNames: readonly string[],
  hasAcl: boolean,
  statements: Statements,
  hasTables: boolean,
): SortedSheets {
  // A database may have a table such as `acl_entries` beside the ACL that it gives rise to.
  const isOwnTable = (sheet: Sheet): boolean => {
    if (!sheet.schema) return false;
    const { hasId, isKeyed } = candidateOf(sheet, classNames);
    return hasForeignKeys(sheet) || (hasId && isKeyed);
  };
  const isStated = (sheet: Sheet): boolean =>
    statements.grantsReadings?.some((each) => each.kind === "acl" && isFrom(each, sheet)) === true;
  const hasPlainAcl =
    hasAcl || sheets.some((sheet) => isStated(sheet) || (isAclName(sheet.name) && !isOwnTable(sheet)));
  const named = sheets.filter(
    (sheet) => isStated(sheet) || (isAclName(sheet.name) && !(hasPlainAcl && isOwnTable(sheet))),
  );
  const rest = sheets
    .filter((sheet) => !named.includes(sheet))
    .map((sheet) => candidateOf(sheet, classNames));
  const open = rest.filter(({ isDeclared }) => !isDeclared);
  const certain = open.filter(({ top, sheet, isKeyed }) => hasAclHeader(top) && !(sheet.schema && isKeyed));
  const needsAcl = !hasAcl && named.length === 0;
  const hasColumns = ({ top, sheet }: Candidate): boolean =>
    top.some(({ cells }) => hasStatedHeadings(cells, statedFor("acl", sheet, statements, cells)));
  const areAllAcls =
    !hasTables &&
    open.length === rest.length &&
    !rest.some(({ hasId, sheet }) => hasId || sheet.schema) &&
    (rest.length === 1 || rest.every(({ width }) => width === 3));
  const guesses = [open.filter(hasColumns), certain, open.filter(seemsAcl), areAllAcls ? rest : []];
  const acls = needsAcl ? (guesses.find((each) => each.length > 0) ?? []) : [];
  const seconds = certain.filter((each) => !acls.includes(each) && !each.isKeyed && !each.sheet.schema);
  const others = rest.filter((each) => !acls.includes(each) && !seconds.includes(each));
  return {
    acls: needsAcl ? acls.map(({ sheet }) => sheet) : named,
    tables: others.filter(({ isEmpty }) => !isEmpty).map(({ sheet }) => sheet),
    notes: (hasAcl ? named.filter(({ schema }) => schema) : []).map(
      (sheet) =>
        `passed over the table ${sheet.name}, as an ACL that is replaced; if it is data, a reading can say: expect class ${ownClassName(sheet)} {}`,
    ),
    warnings: [
      ...(hasAcl ? [] : seconds).map(({ sheet }) => ({
        message: 'this looks like a second ACL, and is left out: start or end its name with "acl" to join it',
        at: { file: sheet.file },
      })),
      ...others
        .filter(({ isEmpty }) => isEmpty)
        .map(({ sheet }) => ({ message: "this holds no table, and is left out", at: { file: sheet.file } })),
    ],
  };
}

/** Policies of format 1 were mined without any sheet that looked like an ACL. */
export function isTableInFormat1(sheet: Sheet, classNames: readonly string[]): boolean {
  const { isDeclared, top } = candidateOf(sheet, classNames);
  return !isAclName(sheet.name) && (isDeclared || !hasAclHeader(top));
}

function hasStatedHeadings(cells: readonly string[], reading: GrantsReading | undefined): boolean {
  const columns = reading ? columnsUsedBy(reading) : [];
  const headings = cells.map((cell) => cell.toLowerCase());
  return (
    columns.some((column) => !/^\d+$/.test(column)) &&
    columns.every((column) => headings.includes(column.toLowerCase()))
  );
}

function hasAclHeader(top: readonly Row[]): boolean {
  return top.some(({ cells }) => countRoles(cells, CERTAIN) === 3) || casbinColumn(top) >= 0;
}

function hasForeignKeys({ schema }: Sheet): boolean {
  return (schema?.foreignKeys?.length ?? 0) > 0;
}

function candidateOf(sheet: Sheet, classNames: readonly string[]): Candidate {
  const head = headOf(sheet);
  const isDeclared = classNames.some((name) => nameKey(name) === nameKey(sheet.name));
  const headings = headerOf(head, sheet.name)?.cells ?? [];
  const hasId = headings.some((cell) => isIdHeading(cell, sheet.name));
  const refersToSubjects = headings.some((cell) => endsInId(cell) && namesRole(cell, "subject", USUAL));
  return {
    sheet,
    top: head.slice(0, 10),
    isEmpty:
      head.length === 0 || (!isDeclared && /^(readme|instructions)$/.test(wordsOf(sheet.name).join(""))),
    isDeclared,
    hasId,
    isKeyed: hasForeignKeys(sheet) || (refersToSubjects && (hasId || sheet.schema !== undefined)),
    width: Math.max(0, ...head.map(({ cells }) => countFilled(cells))),
  };
}

/** A database's own table of shares has much the same header as a report, but with keys for headings. */
function seemsAcl({ sheet, top, hasId }: Candidate): boolean {
  if (sheet.schema) return false;
  const isCalledSo = wordsOf(sheet.name).some((word) =>
    /^(grants|permissions|access|rights|entitlements|privileges|matrix)$/.test(word),
  );
  const subjects = top.flatMap(({ cells }) => cells.filter((cell) => namesRole(cell, "subject", USUAL)));
  const hasAllRoles = top.some(({ cells }) => countRoles(cells, USUAL) === 3);
  const isMatrix = top[0]?.cells[0] === "" && !hasId;
  if (isCalledSo) return hasAllRoles || isMatrix || (subjects.length > 0 && !hasId);
  return (
    !subjects.some(endsInId) &&
    !hasId &&
    (hasAllRoles || top.some(({ cells }) => countFilled(cells) === 2 && countRoles(cells, CERTAIN) === 2))
  );
}
