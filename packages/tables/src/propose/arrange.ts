import { type ClassModel, Problems } from "@orebac/model";
import { claim, datatypeNames, nameKey } from "../names.js";
import { Directory } from "./directory.js";
import type { Habits, Setting } from "./habits.js";
import { attachLink, mayBeLink } from "./links.js";
import { References } from "./references.js";
import type { Remark } from "./remarks.js";
import { categoriesIn, ownClassName, statementOnTable } from "./stated.js";
import { type Grid, type Table, tableOf } from "./table.js";

/**
 * Tells the tables of classes from link tables, and folds the links in. `given` are the declared classes.
 * @throws InputError for two tables of one class, and for faulty ids.
 */
export function arrange(
  grids: readonly Grid[],
  given: ClassModel,
  setting: Setting,
  habits: Habits,
  remarks: Remark[],
): References {
  const { stated } = setting;
  const statements = new Map(grids.map((grid) => [grid, statementOnTable(grid.sheet, setting)]));
  const elsewhere = stated.classes.filter(({ source }) => source?.table !== undefined || source?.where);
  const reserved = [
    ...datatypeNames(given.language),
    ...categoriesIn(stated),
    ...elsewhere.map(({ name }) => name),
  ];
  const free = given.names.filter((name) => !reserved.includes(name));
  const declared = ({ name }: Grid): string | undefined =>
    free.includes(name) ? name : free.find((each) => nameKey(each) === nameKey(name));
  const classNameOf = (grid: Grid): string => {
    const statement = statements.get(grid);
    if (statement?.source?.table !== undefined) return statement.name;
    return declared(grid) ?? claim(new Set(reserved), ownClassName(grid), `${ownClassName(grid)}Row`);
  };

  const tables: Table[] = [];
  const problems = new Problems();
  const add = (grid: Grid): void => {
    const className = classNameOf(grid);
    const twin = tables.find((table) => table.className === className);
    if (!twin) return void problems.attempt(() => tables.push(tableOf(grid, className, habits.holdsTimes)));
    const advice = `name one otherwise, as in "expect class Other${className} from ${grid.name} {}"`;
    problems.add(`this and ${twin.at.file} are both tables of the class ${className}: ${advice}`, grid.at);
  };
  const targets = new Set(grids.flatMap(({ columns }) => columns.map(({ target }) => target)));
  const isClass = (grid: Grid): boolean => {
    const { source, fields = [] } = statements.get(grid) ?? {};
    return (
      declared(grid) !== undefined || source !== undefined || fields.length > 0 || targets.has(grid.name)
    );
  };
  const undecided = grids.filter((grid) => mayBeLink(grid) && !isClass(grid));
  for (const grid of grids) if (!undecided.includes(grid)) add(grid);
  problems.throwIfAny();

  // A table of two columns that links to nothing is a class, which another may then link to.
  const namesAnother = (grid: Grid): boolean =>
    undecided.some(
      (other) =>
        other !== grid && grid.columns.some(({ heading }) => nameKey(heading) === nameKey(other.name)),
    );
  const referencesNow = (): References =>
    new References(new Directory([...tables], habits, setting.skipUnknown), habits.targetOf);
  let references = referencesNow();
  for (const grid of undecided.toSorted((a, b) => Number(namesAnother(a)) - Number(namesAnother(b)))) {
    if (attachLink(grid, references, stated.classes, habits, remarks)) continue;
    add(grid);
    references = referencesNow();
  }
  problems.throwIfAny();
  remarks.push(...tables.flatMap(remarkOnKey));
  return references;
}

function remarkOnKey({ name, id }: Table): Remark[] {
  const isOwn = id.source.columns.length === 1 && !id.isNumbered;
  if (isOwn && /id$/i.test(id.heading)) return [];
  const message = isOwn
    ? `the ids of ${name} are in its column ${id.heading}`
    : `the rows of ${name} are told apart by ${id.heading}`;
  return [{ kind: "note", table: name, message, brief: "" }];
}
