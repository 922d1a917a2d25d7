import { ClassModel, InputError } from "@orebac/model";
import { nameKey } from "../names.js";
import { columnsNamedBy, type Reading } from "../reading/reading.js";
import { headOf, type Sheet } from "../sheets/sheet.js";
import { sheetsCalled, tableNameOf } from "../sheets/shelf.js";
import { arrange } from "./arrange.js";
import { ExpectationMatcher } from "./expected.js";
import type { Habits, Setting } from "./habits.js";
import { inferClasses } from "./infer.js";
import type { Remark } from "./remarks.js";
import {
  namesAllColumns,
  ownClassName,
  settledSheets,
  statementOnTable,
  withParentsOfKinds,
} from "./stated.js";
import { type Rivals, statementsOf } from "./statements.js";
import type { Grid } from "./table.js";
import { THOROUGH } from "./today.js";

const MAX_TABLES = 500;
const MAX_ALL_COLUMNS = 5000;

export interface Proposal {
  /** It is whole, and has all that was stated. */
  readonly reading: Reading;
  readonly remarks: readonly Remark[];
  readonly rivals: Rivals;
}

export interface ProposalOptions {
  readonly habits?: Habits;
  /**
   * The part of what is stated that a user gave as a reading. A table whose every column it names gets no further
   * field. A policy names only what its rules need, so it closes none.
   */
  readonly closing?: Reading;
}

/**
 * A whole reading of some tables, which fills in what the setting does not state.
 * @throws InputError if a sheet is no sound table, or what is stated does not fit.
 */
export function proposeReading(
  given: Setting,
  { habits = THOROUGH, closing }: ProposalOptions = {},
): Proposal {
  const { shelf, declarations, language } = given;
  const setting = { ...given, stated: withParentsOfKinds(given.stated, shelf.sheets) };
  const remarks: Remark[] = [];
  const settled = settledSheets(setting);
  const empty = habits.ignoresEmptyTables ? emptyTablesAmong(shelf.sheets, setting) : [];
  const sheets = shelf.sheets.filter((sheet) => !settled.has(sheet) && !empty.includes(sheet));
  const grids = gridsOf(sheets, setting, habits, remarks);

  // A declared class may refer to one that is still to be inferred.
  const isDeclared = (name: string): boolean => declarations.some((each) => each.name === name);
  const awaited = [...new Set(declarations.flatMap(({ fields }) => fields.map(({ type }) => type)))].filter(
    (type) => !isDeclared(type) && !language.datatype(type) && grids.some((grid) => mayGive(grid, type)),
  );
  const declared = new ClassModel(
    [...declarations, ...awaited.map((name) => ({ name, fields: [] }))],
    language,
  );
  const references = arrange(grids, declared, setting, habits, remarks);
  for (const form of habits.forms) form(references, remarks, setting.stated);

  const infer = (expected?: ReturnType<ExpectationMatcher["match"]>): ReturnType<typeof inferClasses> =>
    inferClasses(references, declared, isDeclared, habits, expected);
  const closed = references.directory.tables.filter(
    ({ sheet }) => closing && namesAllColumns(closing, sheet, setting),
  );
  const matcher = new ExpectationMatcher(references.directory, setting, () => infer().fields, remarks);
  const expected = matcher.match(declared, closed);
  const inference = infer(expected);
  const { classes, rivals } = statementsOf(inference, expected, references.directory, setting);

  const ignored = empty.filter((sheet) => !settled.has(sheet));
  const onEmpty = ignored.map(({ name }): Remark => {
    return {
      kind: "note",
      table: name,
      message: `left out: ${name}, which has no rows`,
      brief: "has no rows",
    };
  });
  const ignoredTables = [
    ...setting.stated.ignoredTables,
    ...ignored.map((each) => ({ name: tableNameOf(each) })),
  ];
  return {
    reading: { classes, ignoredTables },
    remarks: [...remarks, ...inference.remarks, ...onEmpty],
    rivals,
  };
}

function gridsOf(sheets: readonly Sheet[], setting: Setting, habits: Habits, remarks: Remark[]): Grid[] {
  if (sheets.length > MAX_TABLES)
    throw new InputError(`there are more than the limit of ${MAX_TABLES} tables`, {
      file: sheets[MAX_TABLES].file,
    });
  const grids = habits.gridsOf(sheets, setting, remarks).toSorted((a, b) => (a.name < b.name ? -1 : 1));
  if (grids.flatMap(({ columns }) => columns).length > MAX_ALL_COLUMNS)
    throw new InputError(
      `the tables have more than the limit of ${MAX_ALL_COLUMNS} columns in all`,
      grids[0].at,
    );
  for (const { name: table, at, columns, schema } of grids) {
    if ((at.line ?? 0) > 1)
      remarks.push({ kind: "note", table, message: `the header of ${table} is on line ${at.line}` });
    if (!schema && columns[0].cells.length === 0 && columns.length !== 2)
      remarks.push({ kind: "doubt", table, message: "the table has no rows", at });
  }
  return grids;
}

/** The declared tables that have no rows, and that nothing stated names. */
function emptyTablesAmong(sheets: readonly Sheet[], setting: Setting): Sheet[] {
  const { stated, declarations } = setting;
  const used = [...columnsNamedBy(stated).keys()].flatMap((name) => sheetsCalled(sheets, name));
  const fields = [...stated.classes, ...declarations].flatMap((each) => each.fields);
  const types = new Set([...declarations.map(({ name }) => name), ...fields.map(({ type }) => type)]);
  // A set that does not say where it comes from may be that of any link table.
  const seeksLinks = fields.some(
    (field) => field.multiplicity === "many" && !("source" in field && field.source),
  );
  return sheets.filter((sheet) => {
    const head = sheet.schema ? headOf(sheet) : [];
    if (head.length !== 1 || (seeksLinks && head[0].cells.length === 2)) return false;
    return !used.includes(sheet) && !statementOnTable(sheet, setting) && !types.has(ownClassName(sheet));
  });
}

/** Whether inference could make this class of a table, or of one of its columns of words. */
function mayGive({ name, columns }: Grid, className: string): boolean {
  const key = nameKey(className);
  return (
    nameKey(name) === key ||
    columns.some(
      ({ heading, cells }) => nameKey(heading) === key && cells.some((cell) => /^\p{L}/u.test(cell)),
    )
  );
}
