import { type ClassModel, type Expectation, InputError, type Location, quote } from "@orebac/model";
import { type Grid, placeOf } from "../sheets/grid.js";
import { type GridFinder, rowTest } from "./filters.js";
import { idsOf, rowsById } from "./keys.js";

/** The rows of one table as the instances of a class, and of those subclasses that a filter picks. */
export class Population {
  readonly statement: Expectation;
  readonly grid: Grid;
  readonly find: GridFinder;
  /** The key of each row, instance or not. */
  readonly keys: readonly string[];
  /** The row of each instance, by its key. */
  readonly rows: ReadonlyMap<string, number>;
  /** The populations of its inheritance tree, itself among them. */
  kin: readonly Population[] = [];
  /** Only if the reading has filters. */
  readonly #classNames: readonly (string | undefined)[] | undefined;

  /** @throws InputError if the table does not fit the statements. */
  constructor(statement: Expectation, kinds: readonly Expectation[], find: GridFinder, classes: ClassModel) {
    const { source = {}, at } = statement;
    this.statement = statement;
    this.find = find;
    this.grid = find(source.table as string);
    this.keys = idsOf(this.grid, source, at);
    if (source.where || kinds.length > 0) this.#classNames = this.#sort([statement, ...kinds], classes);
    const heading = source.key?.join(" and ") ?? "";
    this.rows = rowsById(this.keys, heading, this.grid.columns[0], (row) => this.classOf(row) !== undefined);
  }

  /** Undefined for a row that is no instance. */
  classOf(row: number): string | undefined {
    return this.#classNames ? this.#classNames[row] : this.statement.name;
  }

  /** A row's id. Where two tables of one inheritance tree both have its key, it is `Class:key`. */
  idOf(row: number): string {
    const key = this.keys[row];
    const isShared = this.kin.length > 1 && this.kin.some((other) => other !== this && other.rows.has(key));
    return isShared ? `${this.statement.name}:${key}` : key;
  }

  placeOf(row: number): Location {
    return placeOf(this.grid.columns[0], row);
  }

  /** Each statement comes after that of its parent. */
  #sort(statements: readonly Expectation[], classes: ClassModel): (string | undefined)[] {
    const names = new Array<string | undefined>(this.keys.length).fill(undefined);
    for (const { name, parent, source, at } of statements) {
      const { passes, isInDoubt } = rowTest(this.grid, source?.where ?? [], this.find, at);
      const isFirst = name === this.statement.name;
      for (const [row, held] of names.entries()) {
        if (!isFirst && !(held && classes.isA(held, parent as string))) continue;
        if (isInDoubt(row)) throw new InputError(`it is unknown if this row is a ${name}`, this.placeOf(row));
        if (!passes(row)) continue;
        if (!isFirst && held !== parent)
          throw new InputError(
            `this row is both ${quote(held as string)} and ${quote(name)}`,
            this.placeOf(row),
          );
        names[row] = name;
      }
    }
    return names;
  }
}
