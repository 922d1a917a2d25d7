import {
  booleanDatatype,
  type ClassModel,
  type Diagnostic,
  type ExpectedField,
  type FieldSource,
  InputError,
  type Location,
  type Matches,
  nearestName,
  type Problems,
  quote,
  unknownName,
} from "@orebac/model";
import { asBoolean } from "@orebac/model/internal";
import { type Column, type Grid, isNoValue, placeOf } from "../sheets/grid.js";
import { isJsonObject, splitList } from "../sheets/list-cell.js";
import { LARGE_ROWS } from "../sheets/sheet.js";
import { columnOf } from "../sheets/shelf.js";
import { shownIn, valuesIn } from "./cells.js";
import { rowTest } from "./filters.js";
import type { Population } from "./population.js";
import { isPlaceholder, type Referent, Referents, refuseAmbiguous } from "./referents.js";
import { parentsByIntervals, parentsByPath } from "./trees.js";

/** A field's values for each row of a table. */
export interface FieldValues {
  readonly values: readonly (readonly string[])[];
  readonly unknownRows: ReadonlySet<number>;
  /** Where each row's value stands. */
  readonly place: Pick<Column, "at" | "lines">;
}

export interface Surroundings {
  readonly classes: ClassModel;
  readonly populations: readonly Population[];
  /** The ids that other files give to objects of a class. */
  givenIds(className: string): ReadonlySet<string>;
  readonly skipUnknown?: boolean;
  readonly problems: Problems;
  readonly warnings: Diagnostic[];
}

const NONE: readonly string[] = [];
const BY_KEY: Matches = [[]];

/** Reads one field from where its statement says. A cell that does not fit goes to `problems`. */
export class FieldReader {
  readonly #field: ExpectedField;
  readonly #source: FieldSource;
  readonly #home: Population;
  readonly #around: Surroundings;
  /** Present if the field refers to rows. */
  readonly #targets: Referents | undefined;
  #hasWarned = false;

  constructor(field: ExpectedField, source: FieldSource, home: Population, around: Surroundings) {
    this.#field = field;
    this.#source = source;
    this.#home = home;
    this.#around = around;
    const { classes } = around;
    const isKin = ({ statement: { name } }: Population): boolean =>
      classes.isA(name, field.type) || classes.isA(field.type, name);
    const tables = classes.has(field.type) ? around.populations.filter(isKin) : [];
    if (tables.length > 0 && source.isCategory)
      throw new InputError(`${field.type} has a table, so it is no category: give it another name`, field.at);
    const isPlainText = !source.isCategory && !source.syntax && !source.names;
    if (tables.length === 0 && classes.has(field.type) && isPlainText) {
      const near = nearestName(field.type, classes.names);
      const advice = near === undefined ? 'write "as category" if that is meant' : `did you mean ${near}?`;
      around.warnings.push({
        message: `${field.type} has no table, so it is read as a category; ${advice}`,
        at: field.at,
      });
    }
    if (tables.length > 0)
      this.#targets = new Referents(field.type, tables, source.by ?? BY_KEY, classes, field.at);
  }

  get isCategory(): boolean {
    return !this.#targets && this.#around.classes.has(this.#field.type);
  }

  /** @throws InputError for a table or column that is not there. */
  read(): FieldValues {
    const { link, syntax } = this.#source;
    if (syntax === "tree" || syntax === "nested-sets") return this.#parents();
    if (!link) return this.#rowsOf(this.#home.grid, (row) => this.#home.classOf(row) !== undefined);
    const grid = this.#home.find(link.table);
    const keys = columnOf(grid, link.column, this.#field.at);
    const { passes } = rowTest(grid, this.#source.where ?? [], this.#home.find, this.#field.at);
    const ownerOf = this.#ownerFinder(link.by);
    const owners = this.#byCell([keys], passes, ([key], at) => ownerOf(key, keys, at), []);
    const given = this.#rowsOf(grid, (row) => owners[row].length > 0);
    const mayBeAnyones = [...(keys.unknownRows ?? [])].some(passes);
    return this.#gather(given, owners, mayBeAnyones);
  }

  #rowsOf(grid: Grid, counts: (row: number) => boolean): FieldValues {
    const { at } = this.#field;
    const columns = this.#source.columns.map((heading) => columnOf(grid, heading, at));
    if (columns.length !== 1 && !this.#targets)
      throw new InputError("only a reference or a nested set is read from several columns", at);
    const { passes, isInDoubt } = rowTest(grid, this.#source.where ?? [], this.#home.find, at);
    const isUnknown = (row: number): boolean => columns.some(({ unknownRows }) => unknownRows?.has(row));
    // The known members of a set count, but a flag for presence would pass for known.
    const isRead = (row: number): boolean =>
      counts(row) && passes(row) && !(this.#source.syntax === "presence" && isUnknown(row));
    const values = this.#byCell(
      columns,
      isRead,
      (cells, place) => this.#valuesOf(cells, columns, place),
      NONE,
    );
    const mayDoubt = grid.columns.some(({ unknownRows }) => unknownRows);
    const doubtful = mayDoubt
      ? [...values.keys()].filter((row) => isInDoubt(row) || (passes(row) && isUnknown(row)))
      : [];
    return { values, unknownRows: new Set(doubtful), place: columns[0] };
  }

  /** What `read` gives for the cells of each row that counts. Equal cells are read once. */
  #byCell<T>(
    columns: readonly Column[],
    counts: (row: number) => boolean,
    read: (cells: readonly string[], at: Location) => T,
    otherwise: T,
  ): T[] {
    const [first] = columns;
    const known = new Map<string, T>();
    return first.cells.map((cell, row) => {
      if (!counts(row)) return otherwise;
      const key = columns.length === 1 ? cell : columns.map(({ cells }) => cells[row]).join("\0");
      const before = known.get(key);
      if (before !== undefined) return before;
      const at = placeOf(first, row);
      try {
        const value = read(
          columns.map(({ cells }) => cells[row]),
          at,
        );
        if (known.size < LARGE_ROWS) known.set(key, value);
        return value;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const headings = columns.map(({ heading }) => quote(heading)).join(" and ");
        this.#around.problems.add(`column ${headings}: ${error.message}`, at);
        return otherwise;
      }
    });
  }

  #valuesOf(cells: readonly string[], columns: readonly Column[], at: Location): readonly string[] {
    const { type, multiplicity } = this.#field;
    const targets = this.#targets;
    const idsFor = (texts: readonly string[]): string[] => {
      const found = this.#resolve(texts, targets as Referents, type, columns[0], at);
      const mayBeSeveral =
        multiplicity === "many" && found.every((each) => each.population === found[0].population);
      if (found.length > 1 && !mayBeSeveral) refuseAmbiguous(texts.join("/"), found);
      return found.map(({ population, row }) => population.idOf(row));
    };
    if (columns.length > 1) {
      const isPartial = cells.some((cell, i) => isNoValue(cell, columns[i]));
      return isPartial ? NONE : idsFor(cells.map((cell, i) => shownIn(columns[i], cell)));
    }
    const given = this.#around.givenIds(type);
    const isName = (text: string): boolean => (targets ? targets.knows([text]) : given.has(text));
    const texts = valuesIn(cells[0], columns[0], this.#source, isName);
    if (targets) return texts.flatMap((text) => idsFor([text]));
    if (this.isCategory && !this.#source.syntax) this.#warnOfList(cells[0], columns[0], at);
    return type === booleanDatatype.name ? texts.map(asBoolean) : texts;
  }

  /** A file that had one value in each cell may have lists another day, and `!=` would then hold for them. */
  #warnOfList(cell: string, { heading, isLiteral }: Column, at: Location): void {
    const isSet = this.#field.multiplicity === "many" && !this.#source.link;
    const mayBeList = isSet ? /[,;|]/.test(cell) : !isLiteral && splitList(cell).length > 1;
    if (this.#hasWarned || !mayBeList || isJsonObject(cell)) return;
    const message = `${quote(cell)} in column ${quote(heading)} looks like a list, but the reading takes it for one value`;
    this.#around.warnings.push({ message, at });
    this.#hasWarned = true;
  }

  /** @throws InputError, with no place, if no row has the name and that is not provided for. */
  #resolve(
    texts: readonly string[],
    among: Referents,
    type: string,
    column: Column,
    at: Location,
  ): Referent[] {
    const found = among.find(texts);
    if (found.length > 0 || this.#source.mayDangle || among.knows(texts) || texts.some(isPlaceholder))
      return found;
    const text = texts.join("/");
    if (!this.#around.skipUnknown) {
      const ids = this.#around.populations.find(({ statement }) => statement.name === type)?.rows.keys();
      throw new InputError(unknownName(`${type} object`, text, this.#source.by ? [] : (ids ?? [])));
    }
    const message = `${quote(text)} and any other unknown ${type} in column ${quote(column.heading)} are passed over`;
    if (!this.#hasWarned) this.#around.warnings.push({ message, at });
    this.#hasWarned = true;
    return [];
  }

  /** Tells the rows of the field's own table that a cell of a link table names. */
  #ownerFinder(by: Matches = BY_KEY): (cell: string, column: Column, at: Location) => number[] {
    const { name } = this.#home.statement;
    const owners = new Referents(name, [this.#home], by, this.#around.classes, this.#field.at);
    return (cell, column, at) => {
      const text = owners.knows([cell]) ? cell : shownIn(column, cell);
      if (isNoValue(text, column) && !owners.knows([text])) return [];
      return this.#resolve([text], owners, name, column, at).map(({ row }) => row);
    };
  }

  #gather(given: FieldValues, owners: readonly (readonly number[])[], mayBeAnyones: boolean): FieldValues {
    const count = this.#home.keys.length;
    const values = new Array<string[] | undefined>(count).fill(undefined);
    const lines = new Array<number>(count).fill(1);
    const unknownRows = new Set<number>(mayBeAnyones ? values.keys() : []);
    for (const [link, rows] of owners.entries()) {
      // With its filter in doubt, a row of the link table was not even given an owner.
      if (rows.length === 0 && given.unknownRows.has(link) && this.#source.where)
        for (const row of values.keys()) unknownRows.add(row);
      for (const row of rows) {
        if (!values[row]) lines[row] = given.place.lines[link];
        values[row] ??= [];
        for (const value of given.values[link]) values[row].push(value);
        if (given.unknownRows.has(link)) unknownRows.add(row);
      }
    }
    return { values: values.map((each) => each ?? NONE), unknownRows, place: { at: given.place.at, lines } };
  }

  #parents(): FieldValues {
    const { syntax, separator, link, where } = this.#source;
    const { type, at } = this.#field;
    const home = this.#home;
    const columns = this.#source.columns.map((heading) => columnOf(home.grid, heading, at));
    const isWellFormed = !link && !where && (syntax === "tree" ? columns.length === 1 : columns.length >= 2);
    if (!isWellFormed || !this.#targets || !this.#around.classes.isA(home.statement.name, type))
      throw new InputError(
        `a tree gives a ${home.statement.name} its parent, from its own table: one column for a path, and two for a nested set`,
        at,
      );
    const doubtful = columns.find(({ unknownRows }) => unknownRows);
    if (doubtful)
      throw new InputError("a tree cannot be read from a column with unknown values", doubtful.at);
    const parents = syntax === "tree" ? parentsByPath(columns[0], separator) : parentsByIntervals(columns);
    const values = Array.from(parents, (row) => (row >= 0 && home.classOf(row) ? [home.idOf(row)] : NONE));
    return { values, unknownRows: new Set(), place: columns[0] };
  }
}
