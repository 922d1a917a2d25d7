import {
  type ClassDeclaration,
  ClassModel,
  type Expectation,
  type ExpectedField,
  type Field,
  type FieldSource,
  InputError,
  Problems,
  quote,
} from "@orebac/model";
import { wordsOf } from "../names.js";
import { declarationsOf, lineageOf, slotOf } from "../reading/reading.js";
import { isSecretHeading } from "../secrets.js";
import { placeOf } from "../sheets/grid.js";
import { columnOf, findColumn } from "../sheets/shelf.js";
import type { Directory } from "./directory.js";
import { fieldNames } from "./field-names.js";
import type { Setting } from "./habits.js";
import type { Remark } from "./remarks.js";
import { type Column, presenceOf, type Table } from "./table.js";
import { asSets } from "./tidy/lists.js";
import { withShownNumbers } from "./tidy/numbers.js";

/** What is stated, as these tables meet it. */
export interface Expected {
  /** The stated classes, and the categories that their fields hold. */
  readonly classes: readonly ClassDeclaration[];
  readonly fields: ReadonlyMap<Column, Field & { readonly isCategory: boolean }>;
  /** The fields, each as `Class.field` for a class with a table, whose sources are stated. */
  readonly sourced: ReadonlyMap<string, ExpectedField>;
  /** The columns that are to give no further field. */
  readonly silenced: ReadonlySet<Column>;
}

/** Finds the column for each field that is stated, and makes it hold what the statement says. */
export class ExpectationMatcher {
  readonly #directory: Directory;
  readonly #setting: Setting;
  readonly #guess: () => ReadonlyMap<Column, string>;
  readonly #remarks: Remark[];
  #guessed: ReadonlyMap<Column, string> | undefined;

  /** `guess` gives the field that each column would fill if nothing were stated. */
  constructor(
    directory: Directory,
    setting: Setting,
    guess: () => ReadonlyMap<Column, string>,
    remarks: Remark[],
  ) {
    this.#directory = directory;
    this.#setting = setting;
    this.#guess = guess;
    this.#remarks = remarks;
  }

  /** `closed` are the tables that get no field but those stated. @throws InputError for each statement that is not met. */
  match(declared: ClassModel, closed: readonly Table[]): Expected {
    const { stated: reading, language } = this.#setting;
    const given = declared.names
      .filter((name) => this.#isDeclared(name))
      .map((name) => declared.declaration(name));
    const all = declarationsOf(reading, given, language);
    const awaited = declared.names.filter((name) => !all.some((each) => each.name === name));
    const stated = new ClassModel([...all, ...awaited.map((name) => ({ name, fields: [] }))], language);
    const tables = this.#directory.tables.filter(({ className }) => stated.has(className));
    const hasRows = (type: string): boolean =>
      stated.has(type) &&
      tables.some(({ className }) => stated.isA(className, type) || stated.isA(type, className));
    const problems = new Problems();
    for (const statement of reading.classes) problems.attempt(() => this.#requireRows(statement, hasRows));

    const fields = new Map<Column, Field & { isCategory: boolean }>();
    const sourced = new Map<string, ExpectedField>();
    for (const table of tables) {
      const statements = lineageOf(reading, table.className).flatMap((each) => each.fields);
      const take = (column: Column | undefined, field: Field): void => {
        if (column) fields.set(column, { ...field, isCategory: field.isReference && !hasRows(field.type) });
      };
      const unplaced = stated.fields(table.className).filter((field) => {
        const own = statements.find(({ name, source }) => name === field.name && source);
        if (!own?.source) return !this.#isDeclared(table.className);
        const slot = slotOf(own.source);
        sourced.set(`${table.className}.${field.name}`, own);
        take(
          table.columns.find(({ source }) => slotOf(source) === slot),
          field,
        );
        return false;
      });
      for (const field of unplaced) {
        const at = statements.find(({ name }) => name === field.name)?.at;
        problems.attempt(() =>
          take(this.#shaped(table, this.#columnFor(table, { ...field, at }, fields), field), field),
        );
      }
    }
    const silenced = tables.flatMap((table) =>
      closed.includes(table) ? table.columns : (problems.attempt(() => this.#ignoredIn(table)) ?? []),
    );
    problems.throwIfAny();
    const classes = all
      .filter(({ name }) => !this.#isDeclared(name))
      .map(({ name }) => stated.declaration(name));
    return { classes, fields, sourced, silenced: new Set(silenced) };
  }

  #isDeclared(className: string): boolean {
    return this.#setting.declarations.some(({ name }) => name === className);
  }

  #requireRows({ name, parent, fields, source, at }: Expectation, hasRows: (type: string) => boolean): void {
    const { stated, shelf, declarations } = this.#setting;
    if (source?.table !== undefined) return void shelf.named(source.table, at);
    const isType = [...stated.classes, ...declarations].some((each) =>
      each.fields.some(({ type }) => type === name),
    );
    const isCategory = isType && fields.length === 0 && parent === undefined && !source;
    if (!hasRows(name) && !isCategory && !this.#isDeclared(name))
      throw new InputError(`the policy expects a table of the class ${name}, and the input has none`, at);
  }

  #ignoredIn({ className, raw, columns }: Table): Column[] {
    const {
      ignored = [],
      fields = [],
      at,
    } = this.#setting.stated.classes.find(({ name }) => name === className) ?? {};
    // A database's secrets are never fetched.
    const present = ignored.filter(
      (heading) => findColumn(raw.columns, heading) || !isSecretHeading(heading),
    );
    const headings = present.map((heading) => columnOf(raw, heading, at).heading);
    const isTree = (source?: FieldSource): boolean =>
      /^(tree|ancestry|nested-sets)$/.test(source?.syntax ?? "");
    const hasTree = fields.some(({ source }) => isTree(source));
    return columns.filter(
      ({ source }) =>
        (hasTree && isTree(source)) ||
        (!source.link && source.columns.some((each) => headings.includes(each))),
    );
  }

  #columnFor(table: Table, { name, multiplicity, at }: Field, taken: ReadonlyMap<Column, unknown>): Column {
    const spelling = (text: string): string => wordsOf(text).join("");
    const gives =
      (wanted: string) =>
      (column: Column): boolean =>
        !taken.has(column) &&
        fieldNames(column.heading, true, multiplicity === "many").some(
          (each) => spelling(each) === spelling(wanted),
        );
    const fitting = table.columns.filter(gives(name));
    if (fitting.length === 1) return fitting[0];
    // Where headings clash, as `team` and `team_id` do, only inference can tell which of them got the name.
    this.#guessed ??= this.#guess();
    const column = table.columns.find((each) => this.#guessed?.get(each) === name && !taken.has(each));
    if (column) return column;
    // Inference passes over `hasDeletedAt` while all rows agree on it, and over a reference that it takes for the id.
    const spare =
      fitting.length === 0 &&
      [...table.columns.map((each) => presenceOf(each)), { ...table.id }].find(gives(name));
    if (spare) {
      table.columns.push(spare);
      return spare;
    }
    const found = fitting.map(({ heading }) => quote(heading)).join(" and ");
    const cause = found ? `it could be either of the columns ${found}` : "no column or link table gives it";
    throw new InputError(`the policy expects the field ${quote(name)} in ${table.at.file}, but ${cause}`, at);
  }

  /** The column with lists where a set is expected. */
  #shaped(table: Table, column: Column, field: Field): Column {
    const { owner, name, multiplicity } = field;
    if (column.asWritten && field.isReference) {
      table.columns[table.columns.indexOf(column)] = column.asWritten;
      return this.#shaped(table, column.asWritten, field);
    }
    const directory = this.#directory;
    const listRow = column.cells.findIndex((cell) => directory.valuesOf(cell, column).length > 1);
    if (listRow >= 0 && multiplicity !== "many") {
      const cell = quote((column.unsplit ?? column).cells[listRow]);
      throw new InputError(
        `the policy expects one value for ${owner}.${name}, but ${cell} is a list`,
        placeOf(column, listRow),
      );
    }
    if (listRow >= 0 || column.isSet || column.isSingle || multiplicity !== "many") return column;

    const namesRow = (cell: string): boolean =>
      directory.byId(cell).length + directory.byKey(cell, column).length > 0;
    const separator = column.cells.some((cell) => cell.includes("\n")) ? "\n" : ",";
    const row = column.cells.findIndex(
      (cell) => cell.includes(separator) && !cell.startsWith("[") && !namesRow(cell),
    );
    if (row < 0) return column;
    this.#remarks.push({
      kind: "doubt",
      table: table.name,
      column: column.heading,
      message: `the policy expects a set for ${owner}.${name}, so ${quote(column.cells[row])} and its like are read as lists`,
      at: placeOf(column, row),
    });
    const split = withShownNumbers(asSets(column, separator, namesRow), new Set());
    table.columns[table.columns.indexOf(column)] = split;
    return split;
  }
}
