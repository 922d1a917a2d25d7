import { printClasses } from "@orebac/grammar/printer";
import {
  type ClassDeclaration,
  ClassModel,
  type Fragment,
  InputError,
  isName,
  type Language,
  type ObjectDraft,
  type Preamble,
  Problems,
} from "@orebac/model";
import type { LinkHeadings } from "../../acl/grants/groups.js";
import type { Source } from "../../acl/naming/register.js";
import { claim, classNameOf, datatypeNames, nameKey } from "../../names.js";
import type { Sheet } from "../../sheets/sheet.js";
import { isTableInFormat1 } from "../../sheets/sort-sheets.js";
import { Directory } from "../directory.js";
import { inferClasses } from "../infer.js";
import { type SettledGrids, settleKeys } from "../keys/keys.js";
import { attachLink, mayBeLink } from "../links.js";
import { type CloseCall, References } from "../references.js";
import { ObjectMaker } from "../rows-to-objects.js";
import { linkHeadingsOf, sourceOf } from "../sources.js";
import { type Grid, readGrid, type Table, tableOf } from "../table.js";
import { tidyGrids } from "../tidy/tidy.js";
import { ExpectationMatcher } from "./expected.js";

const MAX_TABLES = 500;
const MAX_ALL_COLUMNS = 5000;

/** How tables are read. */
export interface Reading {
  readonly language: Language;
  readonly skipUnknown?: boolean;
  /** Reads as policies of format 1 need. Every stage added since is skipped. */
  readonly isFormat1?: boolean;
  readonly preamble?: Preamble;
  /** The class that the ACL shows a column, as `table.heading`, to refer to. It overrides the choice in a close call. */
  readonly references?: ReadonlyMap<string, string>;
}

export interface Tables extends Fragment {
  /** What was inferred, for the user. */
  readonly notes: readonly string[];
  readonly sources: readonly Source[];
  readonly linkHeadings: LinkHeadings;
  readonly closeCalls: readonly CloseCall[];
}

/** The classes and objects of some tables, in one reading. */
export function readAs(
  sheets: readonly Sheet[],
  declarations: readonly ClassDeclaration[],
  others: readonly ObjectDraft[],
  reading: Reading,
): Tables {
  const { language, isFormat1, preamble } = reading;
  const expectations = preamble?.expectations ?? [];
  if (sheets.length > MAX_TABLES)
    throw new InputError(`there are more than the limit of ${MAX_TABLES} tables`, {
      file: sheets[MAX_TABLES].file,
    });
  const tidy = isFormat1
    ? untouchedGrids(
        sheets.filter((sheet) =>
          isTableInFormat1(
            sheet,
            declarations.map(({ name }) => name),
          ),
        ),
      )
    : settleKeys(tidyGrids(sheets, declarations, others), (grid) =>
        fieldsStatedFor(grid, [...declarations, ...expectations]),
      );
  const grids = tidy.grids.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  if (grids.flatMap(({ columns }) => columns).length > MAX_ALL_COLUMNS)
    throw new InputError(
      `the tables have more than the limit of ${MAX_ALL_COLUMNS} columns in all`,
      grids[0].at,
    );

  // A declared class may refer to one that is still to be inferred.
  const isDeclared = (name: string): boolean => declarations.some((each) => each.name === name);
  const awaited = [...new Set(declarations.flatMap(({ fields }) => fields.map(({ type }) => type)))].filter(
    (type) => !isDeclared(type) && !language.datatype(type) && grids.some((grid) => mayGive(grid, type)),
  );
  const given = new ClassModel([...declarations, ...awaited.map((name) => ({ name, fields: [] }))], language);
  const { directory, notes, closeCalls } = arrange(grids, given, reading);
  const matcher = new ExpectationMatcher(
    directory,
    declarations,
    () => inferClasses(directory, given, isDeclared).fields,
  );
  const inference = inferClasses(directory, given, isDeclared, matcher.match(expectations, given));
  const classes = new ClassModel(inference.classes, given.language);
  const tabled = directory.tables.map(({ className }) => className);
  const kept = others.filter(({ className }) => !tabled.includes(className));
  const maker = new ObjectMaker(directory, classes);
  const inferred = printClasses(classes)
    .split(/(?=^class )/m)
    .filter((_, i) => !isDeclared(classes.names[i]));
  const wasTidied = (name: string): boolean =>
    directory.tables.some(
      (table) =>
        table.className === name && [table, ...table.columns].some(({ at }) => tidy.changed.has(at.file)),
    );
  // Rules for the reading of format 1 are written with no preamble, which is how they get that reading again.
  const needsPreamble = (name: string): boolean => !isFormat1 && (!isDeclared(name) || wasTidied(name));
  const objects = kept.concat(maker.make(inference.fields, kept));
  return {
    classes: inference.classes.map((each) => ({
      ...maker.relaxed(each),
      isInferred: needsPreamble(each.name),
    })),
    objects,
    warnings: [
      ...tidy.warnings,
      ...matcher.warnings,
      ...inference.warnings,
      ...maker.warnings,
      ...directory.tables
        .filter(({ ids }) => ids.size === 0)
        .map(({ at }) => ({ message: "the table has no rows", at })),
    ],
    notes: [
      ...(inferred.length > 0
        ? [`inferred from the tables:\n${inferred.join("").trimEnd().replace(/^/gm, "  ")}`]
        : []),
      ...tidy.notes,
      ...notes,
      ...grids
        .filter(({ at }) => at.line !== 1)
        .map(({ name, at }) => `the header of ${name} is on line ${at.line}`),
      ...inference.notes,
      ...(kept.length < others.length
        ? ["the tables replace the objects that other files give for their classes"]
        : []),
    ],
    sources: directory.tables.map((table) => sourceOf(table, inference.fields, classes, tabled, maker)),
    linkHeadings: linkHeadingsOf(directory.tables, inference.fields),
    closeCalls: [...closeCalls, ...inference.closeCalls],
  };
}

/** The names of the fields that these declarations give the table's class, inherited ones too. */
function fieldsStatedFor(grid: Grid, declarations: readonly ClassDeclaration[]): string[] {
  const lineage = new Set(declarations.filter(({ name }) => nameKey(name) === nameKey(grid.name)));
  for (const { parent } of lineage)
    for (const each of declarations) if (each.name === parent) lineage.add(each);
  return [...lineage].flatMap(({ fields }) => fields.map(({ name }) => name));
}

function untouchedGrids(sheets: readonly Sheet[]): SettledGrids {
  const problems = new Problems();
  const grids = sheets.flatMap(
    (sheet) =>
      problems.attempt(() => readGrid({ ...sheet, name: sheet.tab ?? sheet.name, errorCells: [] })) ?? [],
  );
  problems.throwIfAny();
  return { grids, changed: new Set(), warnings: [], notes: [] };
}

/** Tells the tables of classes from link tables, and folds the links in. */
function arrange(
  grids: readonly Grid[],
  given: ClassModel,
  reading: Reading,
): { directory: Directory; notes: string[]; closeCalls: CloseCall[] } {
  const { isFormat1 = false, preamble } = reading;
  const expectations = preamble?.expectations ?? [];
  const declared = ({ name }: Grid): string | undefined =>
    given.has(name) ? name : given.names.find((each) => nameKey(each) === nameKey(name));
  const ownName = ({ name }: Grid): string =>
    isName(name) && /^\p{Lu}/u.test(name) ? name : classNameOf(name);
  const isExpected = (grid: Grid): boolean =>
    expectations.some(({ name, fields }) => name === ownName(grid) && fields.length > 0);
  const reserved = datatypeNames(given.language);
  const tables: Table[] = [];
  const problems = new Problems();
  const add = (grid: Grid): void => {
    const own = ownName(grid);
    const className = declared(grid) ?? claim(new Set(reserved), own, `${own}Row`);
    const twin = tables.find((table) => table.className === className);
    if (twin) problems.add(`this and ${twin.at.file} are both tables of the class ${className}`, grid.at);
    else problems.attempt(() => tables.push(tableOf(grid, className, isFormat1)));
  };
  const targets = new Set(grids.flatMap(({ columns }) => columns.map(({ target }) => target)));
  const isClass = (grid: Grid): boolean =>
    declared(grid) !== undefined || isExpected(grid) || targets.has(grid.name);
  const undecided = grids.filter((grid) => mayBeLink(grid) && !isClass(grid));
  for (const grid of grids) if (!undecided.includes(grid)) add(grid);
  problems.throwIfAny();

  // A table of two columns that links to nothing is a class, which another may then link to.
  const notes: string[] = [];
  const closeCalls: CloseCall[] = [];
  const namesAnother = (grid: Grid): boolean =>
    undecided.some(
      (other) =>
        other !== grid && grid.columns.some(({ heading }) => nameKey(heading) === nameKey(other.name)),
    );
  let references = new References(new Directory([...tables], reading));
  for (const grid of undecided.toSorted((a, b) => Number(namesAnother(a)) - Number(namesAnother(b)))) {
    const link = attachLink(grid, references, expectations);
    if (link) {
      const { note, closeCall } = link.owner;
      notes.push(link.note, ...(note ? [note] : []));
      if (closeCall) closeCalls.push(closeCall);
    } else {
      add(grid);
      references = new References(new Directory([...tables], reading));
    }
  }
  problems.throwIfAny();
  for (const { name, id } of tables) {
    if (!grids.some(({ columns }) => columns.includes(id)))
      notes.push(`the rows of ${name} are told apart by ${id.heading}`);
    else if (!/id$/i.test(id.heading)) notes.push(`the ids of ${name} are in its column ${id.heading}`);
  }
  return { directory: references.directory, notes, closeCalls };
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
