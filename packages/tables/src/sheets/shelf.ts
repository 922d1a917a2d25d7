import { type Diagnostic, InputError, type Location, nearestName, quote } from "@orebac/model";
import { type Column, type Grid, readGrid } from "./grid.js";
import { withoutMargins } from "./margins.js";
import type { Sheet } from "./sheet.js";

/** What a reading calls a sheet. */
export function tableNameOf({ qualifiedName, name }: Pick<Sheet, "qualifiedName" | "name">): string {
  return qualifiedName ?? name;
}

/** The items of this name or, failing those, of this name in another case. */
function called<T>(items: readonly T[], name: string, nameOf: (item: T) => string): T[] {
  const exact = items.filter((item) => nameOf(item) === name);
  const folded = name.normalize().toLowerCase();
  return exact.length > 0 ? exact : items.filter((item) => nameOf(item).normalize().toLowerCase() === folded);
}

/** The sheets that a reading may mean by a name. A file has no schema, so `users.csv` serves for `app.users`. */
export function sheetsCalled(sheets: readonly Sheet[], name: string): Sheet[] {
  const found = called(sheets, name, tableNameOf);
  if (found.length > 0 || !name.includes(".")) return found;
  const files = sheets.filter(({ schema, undeclared }) => !schema || undeclared);
  return called(files, name.slice(name.indexOf(".") + 1), tableNameOf);
}

export function findColumn<C extends Pick<Column, "heading">>(
  columns: readonly C[],
  heading: string,
): C | undefined {
  const found = called(columns, heading, (column) => column.heading);
  return found.length === 1 ? found[0] : undefined;
}

/** `at` is the statement that names the column. @throws InputError if the table lacks it. */
export function columnOf({ name, columns, at: table }: Grid, heading: string, at?: Location): Column {
  const column = findColumn(columns, heading);
  if (column) return column;
  const hint = suggestion(
    heading,
    columns.map((each) => each.heading),
  );
  throw new InputError(
    `the table ${quote(name)} in ${table.file} has no column ${quote(heading)}${hint}`,
    at,
  );
}

function suggestion(name: string, known: readonly string[]): string {
  const near = known.find((each) => each.endsWith(`.${name}`)) ?? nearestName(name, known);
  return near === undefined ? "" : `; did you mean ${quote(near)}?`;
}

/** The tables of an input. Each is parsed when it is first asked for, and only then. */
export class Shelf {
  readonly sheets: readonly Sheet[];
  /** On the rows around the tables that have been parsed. */
  readonly warnings: Diagnostic[] = [];
  readonly #tidy = new Map<Sheet, Grid>();
  readonly #verbatim = new Map<Sheet, Grid>();
  readonly #trimmed = new Set<Sheet>();

  constructor(sheets: readonly Sheet[]) {
    this.sheets = sheets;
  }

  /** `at` is the statement that names the table. @throws InputError unless exactly one has the name. */
  named(name: string, at?: Location): Sheet {
    const [sheet, twin] = sheetsCalled(this.sheets, name);
    if (twin) throw new InputError(`the table ${quote(name)} is in both ${sheet.file} and ${twin.file}`, at);
    if (sheet) return sheet;
    throw new InputError(
      `the input has no table ${quote(name)}${suggestion(name, this.sheets.map(tableNameOf))}`,
      at,
    );
  }

  /** @throws InputError if the sheet is no sound table. */
  gridOf(sheet: Sheet, isVerbatim: boolean = false): Grid {
    const known = isVerbatim ? this.#verbatim : this.#tidy;
    let grid = known.get(sheet);
    if (!grid) {
      grid = isVerbatim ? readGrid(sheet.undeclared ?? sheet, true) : readGrid(this.#bare(sheet), false);
      known.set(sheet, grid);
    }
    return grid;
  }

  /** Whether comments, notes or row numbers were taken off a sheet that has been parsed. */
  wasTrimmed(sheet: Sheet): boolean {
    return this.#trimmed.has(sheet);
  }

  #bare(given: Sheet): Sheet {
    if (given.schema || given.isHeaded) return given;
    const { sheet, isChanged } = withoutMargins(given, this.warnings);
    if (isChanged) this.#trimmed.add(given);
    return sheet;
  }
}
