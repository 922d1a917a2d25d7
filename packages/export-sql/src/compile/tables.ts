import {
  type ClassModel,
  type ClassSource,
  type FieldSource,
  InputError,
  quote,
  type RowFilter,
} from "@orebac/model";
import { asBoolean } from "@orebac/model/internal";
import type { Source, SourceTable } from "@orebac/plugin";
import type { Dialect } from "../dialects/dialect.js";
import { columnKind } from "./columns.js";
import { anyOf, type Scope } from "./scope.js";
import { type Term, Terms } from "./terms.js";

/** A table, under a name of its own in a query. */
export interface Aliased {
  readonly alias: string;
  readonly table: SourceTable;
}

/** A row that is an object. */
export interface Row extends Aliased {
  /** The class that the table is read as. */
  readonly home: string;
  /** The narrowest class that the row is known to have. */
  readonly className: string;
}

/** A row in a query. */
export interface At<T = Row> {
  readonly scope: Scope;
  readonly place: T;
}

/** The application's tables as a reading takes them: which rows are the objects of a class, and what their keys are. */
export class Tables {
  readonly classes: ClassModel;
  readonly dialect: Dialect;
  readonly terms: Terms;
  /** That of the database which was read, if one was. */
  readonly sourceDialect: Source["dialect"];
  /** Those that some query has read. */
  readonly used: Set<SourceTable> = new Set();
  readonly #source: Source;
  #aliases = 0;

  constructor(classes: ClassModel, source: Source, dialect: Dialect) {
    this.classes = classes;
    this.dialect = dialect;
    this.terms = new Terms(dialect);
    this.#source = source;
    this.sourceDialect = source.dialect;
  }

  /** Starts the numbers of aliases again, for a query that stands alone. */
  restart(): void {
    this.#aliases = 0;
  }

  alias(hint: string): string {
    return `${/[a-z]/.exec(hint.toLowerCase())?.[0] ?? "t"}${++this.#aliases}`;
  }

  /** The classes with a table of their own whose rows may be instances of a class. A category has none. */
  homesOf(className: string): string[] {
    const { classes } = this;
    if (!classes.has(className)) return [];
    const hasTable = (name: string): boolean => this.#sourceOf(name).table !== undefined;
    const below = classes.names.filter((name) => name !== className && classes.isA(name, className));
    const above = classes.lineage(className).find(hasTable);
    const isPicked = above === className || this.#sourceOf(className).where !== undefined;
    return [...(above && isPicked ? [above] : []), ...below.filter(hasTable)];
  }

  /** The instances of a class: one alternative for each table that has some. */
  rowsOf(scope: Scope, className: string): At[] {
    return this.homesOf(className).flatMap((home) => this.narrowed(this.rowOf(scope, home), className));
  }

  rowOf(scope: Scope, home: string): At {
    const { table, where } = this.#sourceOf(home);
    const joined = this.join(scope, table as string);
    const place = { ...joined.place, home, className: home };
    return { scope: joined.scope.where(...this.passes(joined.scope, place, where)), place };
  }

  /** The row if it is an instance of the class; nothing if it cannot be. */
  narrowed({ scope, place }: At, className: string): At[] {
    const { classes } = this;
    if (classes.isA(place.className, className)) return [{ scope, place }];
    if (!classes.isA(className, place.className) || !this.homesOf(className).includes(place.home)) return [];
    const kinds = classes.lineage(className).filter((name) => !classes.isA(place.className, name));
    const filters = kinds.flatMap((name) => this.#sourceOf(name).where ?? []);
    return [{ scope: scope.where(...this.passes(scope, place, filters)), place: { ...place, className } }];
  }

  /** The classes within a row's own that a filter picks, each before its ancestors. */
  kindsOf({ className, home }: Row): string[] {
    const { classes } = this;
    const isKind = (name: string): boolean =>
      name !== className && classes.isA(name, className) && this.homesOf(name)[0] === home;
    return classes.names.filter(isKind).reverse();
  }

  /** Whether every row of a class's table is an instance. */
  isWhole(className: string): boolean {
    const { table, where } = this.#sourceOf(className);
    return table !== undefined && where === undefined;
  }

  join(scope: Scope, name: string): At<Aliased> {
    const table = this.#source.table(name);
    if (!table) throw new InputError(`${quote(name)} is no table of the database`);
    return this.again(scope, { table });
  }

  /** Any row of the same table. */
  again(scope: Scope, { table }: Pick<Aliased, "table">): At<Aliased> {
    this.used.add(table);
    const alias = this.alias(table.path[table.path.length - 1]);
    const only = table.isWithoutChildren && this.dialect.name === "postgres" ? "ONLY " : "";
    return { scope: scope.from(`${only}${this.nameOf(table)} AS ${alias}`), place: { alias, table } };
  }

  nameOf({ path }: SourceTable): string {
    return path.map((part) => this.terms.identifier(part)).join(".");
  }

  cell({ alias, table }: Aliased, heading: string): Term {
    const column = table.column(heading);
    if (!column)
      throw new InputError(`the table ${quote(table.path.join("."))} has no column ${quote(heading)}`);
    return this.terms.column(alias, table, column);
  }

  hasTextKey(home: string): boolean {
    const { table = "", key = [], isNumbered } = this.#sourceOf(home);
    const column = key.length === 1 && !isNumbered ? this.#source.table(table)?.column(key[0]) : undefined;
    return column !== undefined && columnKind(column) === "text";
  }

  keyCells(row: Row): Term[] {
    const { key = [], isNumbered } = this.#sourceOf(row.home);
    if (key.length === 0 || isNumbered)
      throw new InputError(`the rows of ${row.home} have no key to name them by`);
    return key.map((heading) => this.cell(row, heading));
  }

  key(row: Row): Term {
    return this.joined(this.keyCells(row));
  }

  /** Several cells as one key. */
  joined(cells: readonly Term[]): Term {
    if (cells.length === 1) return cells[0];
    const texts = cells.map((cell) => `coalesce(${this.terms.text(cell)}, '')`);
    return {
      sql: this.dialect.concat(texts.flatMap((text, i) => (i > 0 ? ["'/'", text] : text))),
      kind: "text",
    };
  }

  /** Where a row's table has a field. Undefined if it has not, so that the row has no value. */
  sourceOfField(row: Row, name: string): FieldSource | undefined {
    const statedBy = (className: string): FieldSource | undefined =>
      this.classes.declaration(className).reading?.fields.find((each) => each.name === name)?.source;
    const restating = this.kindsOf(row).find(statedBy);
    if (restating) throw new InputError(`${restating} reads the field ${name} in a way of its own`);
    return this.classes.lineage(row.className).map(statedBy).find(Boolean);
  }

  passes(scope: Scope, row: Aliased, filters: readonly RowFilter[] = []): string[] {
    const { terms } = this;
    return filters.map(({ column, values = [], lookup }) => {
      const cell = this.cell(row, column);
      if (lookup)
        return scope.exists((inner) => {
          const { scope: joined, place } = this.join(inner, lookup.table);
          const isListed = terms.same(this.cell(place, lookup.column), cell);
          return [joined.where(isListed, ...this.passes(joined, place, lookup.where))];
        });
      const filled = values
        .filter(Boolean)
        .map((value) => (cell.kind === "boolean" ? asBoolean(value) : value));
      const isEmpty = values.includes("") ? [`(${terms.hasValue(cell)}) IS NOT TRUE`] : [];
      return anyOf([...(filled.length > 0 ? [terms.among(cell, filled)] : []), ...isEmpty]);
    });
  }

  #sourceOf(className: string): ClassSource {
    return this.classes.declaration(className).reading?.source ?? {};
  }
}
