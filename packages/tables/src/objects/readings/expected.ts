import {
  type ClassDeclaration,
  ClassModel,
  type Diagnostic,
  type Field,
  type FieldDeclaration,
  InputError,
  Problems,
  quote,
} from "@orebac/model";
import { wordsOf } from "../../names.js";
import type { Directory } from "../directory.js";
import { fieldNames } from "../field-names.js";
import { type Column, presenceOf, type Table } from "../table.js";
import { asSets } from "../tidy/lists.js";
import { withShownNumbers } from "../tidy/numbers.js";

/** A policy's expectations, as these tables meet them. */
export interface Expected {
  /** The expected classes, and the categories that their fields hold. */
  readonly classes: readonly ClassDeclaration[];
  readonly fields: ReadonlyMap<Column, Field & { readonly isCategory: boolean }>;
}

/** Finds the column for each field that a policy expects, and makes it hold what the policy says. */
export class ExpectationMatcher {
  readonly warnings: Diagnostic[] = [];
  readonly #directory: Directory;
  readonly #declared: readonly ClassDeclaration[];
  readonly #guess: () => ReadonlyMap<Column, string>;
  #guessed: ReadonlyMap<Column, string> | undefined;

  /** `guess` gives the field that each column would fill if nothing were expected. */
  constructor(
    directory: Directory,
    declared: readonly ClassDeclaration[],
    guess: () => ReadonlyMap<Column, string>,
  ) {
    this.#directory = directory;
    this.#declared = declared;
    this.#guess = guess;
  }

  /** @throws InputError for each expectation that the tables cannot meet. */
  match(expectations: readonly ClassDeclaration[], { language }: ClassModel): Expected {
    const stated = new ClassModel(
      this.#completed(expectations, (type) => language.datatype(type) !== undefined),
      language,
    );
    const tables = this.#directory.tables.filter(({ className }) => stated.has(className));
    const hasRows = (type: string): boolean =>
      stated.has(type) && tables.some(({ className }) => stated.isA(className, type));
    const problems = new Problems();
    const types = new Set(expectations.flatMap(({ fields }) => fields.map(({ type }) => type)));
    for (const { name, parent, fields, at } of expectations) {
      const isCategory = types.has(name) && fields.length === 0 && parent === undefined;
      if (!hasRows(name) && !isCategory && !this.#isDeclared(name))
        problems.add(`the policy expects a table of the class ${name}, and the input has none`, at);
    }

    const fields = new Map<Column, Field & { isCategory: boolean }>();
    for (const table of tables.filter(({ className }) => !this.#isDeclared(className))) {
      for (const field of stated.fields(table.className)) {
        const { at } =
          expectations
            .find(({ name }) => name === field.owner)
            ?.fields.find(({ name }) => name === field.name) ?? {};
        problems.attempt(() => {
          const column = this.#shaped(table, this.#columnFor(table, { ...field, at }, fields), field);
          fields.set(column, { ...field, isCategory: field.isReference && !hasRows(field.type) });
        });
      }
    }
    problems.throwIfAny();
    const classes = stated.names.map((name) => {
      const declaration = stated.declaration(name);
      return {
        ...declaration,
        fields: declaration.fields.map((field) => this.#relaxed(name, field, fields, hasRows)),
      };
    });
    return { classes, fields };
  }

  #isDeclared(className: string): boolean {
    return this.#declared.some(({ name }) => name === className);
  }

  /** With a class for each that is only named. A declaration in the input outranks what is expected of its fields. */
  #completed(
    expectations: readonly ClassDeclaration[],
    isDatatype: (type: string) => boolean,
  ): ClassDeclaration[] {
    const own = expectations.map((each) => (this.#isDeclared(each.name) ? { ...each, fields: [] } : each));
    const named = new Set(
      own.flatMap(({ parent, fields }) => [parent ?? [], fields.map(({ type }) => type)].flat()),
    );
    const implied = [...named].filter((type) => !isDatatype(type) && !own.some(({ name }) => name === type));
    return [...own, ...implied.map((name) => ({ name, fields: [] }))];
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
      fitting.length === 0 && [...table.columns.map(presenceOf), { ...table.id }].find(gives(name));
    if (spare) {
      table.columns.push(spare);
      return spare;
    }
    const found = fitting.map(({ heading }) => quote(heading)).join(" and ");
    const cause = found ? `it could be either of the columns ${found}` : "no column or link table gives it";
    throw new InputError(`the policy expects the field ${quote(name)} in ${table.at.file}, but ${cause}`, at);
  }

  /** The column with lists where a set is expected. */
  #shaped(table: Table, column: Column, { owner, name, multiplicity }: Field): Column {
    const directory = this.#directory;
    const at = (row: number): Diagnostic["at"] => ({ file: column.at.file, line: column.lines[row] });
    const listRow = column.cells.findIndex((cell) => directory.valuesOf(cell, column).length > 1);
    if (listRow >= 0 && multiplicity !== "many") {
      const cell = quote((column.unsplit ?? column).cells[listRow]);
      throw new InputError(
        `the policy expects one value for ${owner}.${name}, but ${cell} is a list`,
        at(listRow),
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
    this.warnings.push({
      message: `the policy expects a set for ${owner}.${name}, so ${quote(column.cells[row])} and its like are read as lists`,
      at: at(row),
    });
    const split = withShownNumbers(asSets(column, separator, namesRow), new Set());
    table.columns[table.columns.indexOf(column)] = split;
    return split;
  }

  /** A single value that some row lacks is optional. */
  #relaxed(
    owner: string,
    field: FieldDeclaration,
    fields: Expected["fields"],
    hasRows: (type: string) => boolean,
  ): FieldDeclaration {
    const directory = this.#directory;
    const isNothing = (text: string): boolean =>
      directory.isPlaceholder(text) && (text !== "0" || hasRows(field.type));
    const hasGap = (column: Column): boolean =>
      column.cells.some((cell) => directory.valuesOf(cell, column).every(isNothing));
    const mayLack = [...fields].some(
      ([column, each]) =>
        each.owner === owner &&
        each.name === field.name &&
        (hasGap(column) || (directory.skipsUnknown && each.isReference)),
    );
    return field.multiplicity === "one" && mayLack ? { ...field, multiplicity: "optional" } : field;
  }
}
