import { printClasses } from "@orebac/grammar/printer";
import {
  type ClassDeclaration,
  ClassModel,
  type Fragment,
  InputError,
  isName,
  type Language,
  type ObjectDraft,
  Problems,
} from "@orebac/model";
import type { LinkHeadings } from "../acl/grants/groups.js";
import type { Source } from "../acl/naming/register.js";
import { claim, classNameOf, datatypeNames, nameKey } from "../names.js";
import type { Sheet } from "../sheets/sheet.js";
import { Directory } from "./directory.js";
import { inferClasses } from "./infer.js";
import { attachLink, mayBeLink } from "./links.js";
import { ObjectMaker } from "./rows-to-objects.js";
import { linkHeadingsOf, sourceOf } from "./sources.js";
import { type Grid, readGrid, type Table, tableOf } from "./table.js";

const MAX_TABLES = 500;
const MAX_ALL_COLUMNS = 5000;

export interface TableOptions {
  readonly language: Language;
  readonly skipUnknown?: boolean;
}

export interface Tables extends Fragment {
  /** What was inferred, for the user. */
  readonly notes: readonly string[];
  readonly sources: readonly Source[];
  readonly linkHeadings: LinkHeadings;
}

/** The classes and objects of some tables. The result takes the place of `declarations` and `others`. */
export function readTables(
  sheets: readonly Sheet[],
  declarations: readonly ClassDeclaration[],
  others: readonly ObjectDraft[],
  { language, skipUnknown = false }: TableOptions,
): Tables {
  if (sheets.length > MAX_TABLES)
    throw new InputError(`there are more than the limit of ${MAX_TABLES} tables`, {
      file: sheets[MAX_TABLES].file,
    });
  const problems = new Problems();
  const grids = sheets
    .flatMap((sheet) => problems.attempt(() => readGrid(sheet)) ?? [])
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  problems.throwIfAny();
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
  const { directory, notes } = arrange(grids, given, skipUnknown);
  const inference = inferClasses(directory, given, isDeclared);
  const classes = new ClassModel(inference.classes, given.language);
  const tabled = directory.tables.map(({ className }) => className);
  const kept = others.filter(({ className }) => !tabled.includes(className));
  const maker = new ObjectMaker(directory, classes);
  const inferred = printClasses(classes)
    .split(/(?=^class )/m)
    .filter((_, i) => !isDeclared(classes.names[i]));
  return {
    classes: inference.classes,
    objects: kept.concat(maker.make(inference.fields, kept)),
    warnings: [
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
  };
}

/** Tells the tables of classes from link tables, and folds the links in. */
function arrange(
  grids: readonly Grid[],
  given: ClassModel,
  skipUnknown: boolean,
): { directory: Directory; notes: string[] } {
  const declared = ({ name }: Grid): string | undefined =>
    given.has(name) ? name : given.names.find((each) => nameKey(each) === nameKey(name));
  const reserved = datatypeNames(given.language);
  const tables: Table[] = [];
  const problems = new Problems();
  const add = (grid: Grid): void => {
    const own = isName(grid.name) && /^\p{Lu}/u.test(grid.name) ? grid.name : classNameOf(grid.name);
    const className = declared(grid) ?? claim(new Set(reserved), own, `${own}Row`);
    const twin = tables.find((table) => table.className === className);
    if (twin) problems.add(`this and ${twin.at.file} are both tables of the class ${className}`, grid.at);
    else problems.attempt(() => tables.push(tableOf(grid, className)));
  };
  const undecided = grids.filter((grid) => mayBeLink(grid) && !declared(grid));
  for (const grid of grids) if (!undecided.includes(grid)) add(grid);
  problems.throwIfAny();

  // A table of two columns that links to nothing is a class, which another may then link to.
  const notes: string[] = [];
  const namesAnother = (grid: Grid): boolean =>
    undecided.some(
      (other) =>
        other !== grid && grid.columns.some(({ heading }) => nameKey(heading) === nameKey(other.name)),
    );
  let directory = new Directory([...tables], skipUnknown);
  for (const grid of undecided.toSorted((a, b) => Number(namesAnother(a)) - Number(namesAnother(b)))) {
    const note = attachLink(grid, directory);
    if (note) notes.push(note);
    else {
      add(grid);
      directory = new Directory([...tables], skipUnknown);
    }
  }
  problems.throwIfAny();
  for (const { name, id } of tables) {
    if (!grids.some(({ columns }) => columns.includes(id)))
      notes.push(
        `the rows of ${name} are told apart by ${id.heading}; rules can reach them only with --reverse-fields`,
      );
    else if (!/id$/i.test(id.heading)) notes.push(`the ids of ${name} are in its column ${id.heading}`);
  }
  return { directory, notes };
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
