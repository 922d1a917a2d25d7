import {
  type ClassDeclaration,
  ClassModel,
  type Diagnostic,
  type Expectation,
  type ExpectedField,
  InputError,
  type Language,
  type ObjectDraft,
  Problems,
  quote,
} from "@orebac/model";
import { declarationsOf, type Reading } from "../reading/reading.js";
import { placeOf } from "../sheets/grid.js";
import type { Shelf } from "../sheets/shelf.js";
import { FieldReader, type Surroundings } from "./fields.js";
import { Population } from "./population.js";
import { type FieldColumn, RowDraft } from "./row-draft.js";

export interface ApplyOptions {
  readonly language: Language;
  /** The classes that other files declare. Each needs a value in every row for each of its plain fields. */
  readonly declarations: readonly ClassDeclaration[];
  /** The objects that other files give. Those of a class that has a table are replaced by its rows. */
  readonly others: readonly ObjectDraft[];
  readonly skipUnknown?: boolean;
}

export interface Applied {
  readonly classes: readonly ClassDeclaration[];
  readonly objects: readonly ObjectDraft[];
  readonly populations: readonly Population[];
  readonly warnings: readonly Diagnostic[];
}

/**
 * The classes and objects that a whole reading makes of some tables. It guesses nothing, and parses no other table.
 * @throws InputError wherever the tables do not fit the reading.
 */
export function applyReading(reading: Reading, shelf: Shelf, options: ApplyOptions): Applied {
  const { language, declarations, skipUnknown } = options;
  const declared = declarationsOf(reading, declarations, language);
  const classes = new ClassModel(declared, language);
  const populations = populationsOf(reading, shelf, classes);
  const others = options.others.filter(
    ({ className }) => !populations.some(({ statement }) => statement.name === className),
  );
  const around = {
    classes,
    populations,
    givenIds: idsByClass(others, classes),
    skipUnknown,
    problems: new Problems(),
    warnings: [],
  };
  const maker = new ObjectMaker(reading, around);
  const rows = populations.flatMap((population) => maker.rowsOf(population));
  around.problems.throwIfAny();
  const isStrict = (name: string): boolean => !skipUnknown && declarations.some((each) => each.name === name);
  return {
    classes: declared.map((each) => (isStrict(each.name) ? each : maker.relaxed(each))),
    objects: others.concat(rows, maker.categoryValues()),
    populations,
    warnings: around.warnings,
  };
}

function populationsOf(reading: Reading, shelf: Shelf, classes: ClassModel): Population[] {
  const problems = new Problems();
  const statements = classes.names.flatMap(
    (name) => reading.classes.find((each) => each.name === name) ?? [],
  );
  const tabled = statements.filter(({ source }) => source?.table !== undefined);
  const tableAbove = ({ name }: Expectation): Expectation | undefined =>
    tabled.findLast((each) => classes.isA(name, each.name));
  const kinds = statements.filter(({ source }) => source?.where && source.table === undefined);
  for (const { name, at } of kinds.filter((each) => !tableAbove(each)))
    problems.add(`${name} picks rows with "where", so it needs a table, or a parent that has one`, at);
  const populations = tabled.flatMap((statement) => {
    const find: Population["find"] = (table) =>
      shelf.gridOf(shelf.named(table, statement.at), statement.source?.isVerbatim);
    const own = kinds.filter((each) => tableAbove(each) === statement);
    return problems.attempt(() => new Population(statement, own, find, classes)) ?? [];
  });
  problems.throwIfAny();
  const rootOf = ({ statement }: Population): string => classes.root(statement.name);
  for (const each of populations) each.kin = populations.filter((other) => rootOf(other) === rootOf(each));
  return populations;
}

function idsByClass(objects: readonly ObjectDraft[], classes: ClassModel): Surroundings["givenIds"] {
  const ids = new Map<string, Set<string>>();
  for (const { className, id } of objects)
    for (const name of classes.has(className) ? classes.lineage(className) : [])
      ids.set(name, (ids.get(name) ?? new Set<string>()).add(id));
  const none = new Set<string>();
  return (className) => ids.get(className) ?? none;
}

/** Turns rows into objects, and keeps track of the values that they turn out to have. */
class ObjectMaker {
  readonly #statements: ReadonlyMap<string, Expectation>;
  readonly #around: Surroundings;
  /** The values that each class with no table has been seen to have. */
  readonly #categories = new Map<string, Set<string>>();
  /** The fields, each as `Class.field`, that some row has no value for. */
  readonly #gappy = new Set<string>();

  constructor({ classes }: Reading, around: Surroundings) {
    this.#statements = new Map(classes.map((each) => [each.name, each]));
    this.#around = around;
  }

  rowsOf(population: Population): ObjectDraft[] {
    const { classes } = this.#around;
    const rowsByClass = new Map<string, number[]>([[population.statement.name, []]]);
    for (const row of population.rows.values()) {
      const className = population.classOf(row) as string;
      if (!rowsByClass.get(className)?.push(row)) rowsByClass.set(className, [row]);
    }
    const read = new Map<ExpectedField, FieldColumn>();
    return [...rowsByClass].flatMap(([className, rows]) => {
      const columns = classes.fields(className).flatMap(({ name, owner }) => {
        const field = this.#statementOn(className, name);
        if (field && !read.has(field)) read.set(field, this.#read(field, population));
        const column = field && read.get(field);
        const lacks = (row: number): boolean => !column || column.values[row].length === 0;
        if (rows.some(lacks)) this.#gappy.add(`${owner}.${name}`);
        return column ?? [];
      });
      const table = { className, population, columns };
      return rows.map((row) => new RowDraft(table, row));
    });
  }

  /** An object for each value of a category that no other file gives. */
  categoryValues(): ObjectDraft[] {
    const { classes, givenIds } = this.#around;
    // An object that needs values for its own fields cannot be made up.
    const canBeMade = (className: string): boolean =>
      classes.fields(className).every(({ multiplicity }) => multiplicity !== "one");
    return [...this.#categories].flatMap(([className, ids]) =>
      [...(canBeMade(className) ? ids : [])]
        .filter((id) => !givenIds(className).has(id))
        .map((id) => ({ className, id, fields: [] })),
    );
  }

  /** The class with those fields optional that some row has no value for. */
  relaxed(declaration: ClassDeclaration): ClassDeclaration {
    const fields = declaration.fields.map((field) =>
      field.multiplicity === "one" && this.#gappy.has(`${declaration.name}.${field.name}`)
        ? { ...field, multiplicity: "optional" as const }
        : field,
    );
    return { ...declaration, fields };
  }

  /** The nearest statement that says where a class has a field. */
  #statementOn(className: string, name: string): ExpectedField | undefined {
    return this.#around.classes
      .lineage(className)
      .flatMap((each) => this.#statements.get(each)?.fields ?? [])
      .find((field) => field.name === name && field.source);
  }

  #read(field: ExpectedField, population: Population): FieldColumn {
    const { name, type, multiplicity, source } = field;
    const reader = new FieldReader(field, source as NonNullable<typeof source>, population, this.#around);
    const column = { ...reader.read(), name, isSet: multiplicity === "many" };
    const isSeveral = (values: readonly string[]): boolean => values.some((value) => value !== values[0]);
    const crowded = column.isSet ? -1 : column.values.findIndex(isSeveral);
    if (crowded >= 0)
      throw new InputError(
        `the reading expects one value for ${population.statement.name}.${name}, but there are ${column.values[crowded].slice(0, 3).map(quote).join(" and ")}`,
        placeOf(column.place, crowded),
      );
    if (reader.isCategory) {
      const ids = this.#categories.get(type) ?? new Set();
      this.#categories.set(type, ids);
      for (const values of column.values) for (const value of values) ids.add(value);
    }
    return column;
  }
}
