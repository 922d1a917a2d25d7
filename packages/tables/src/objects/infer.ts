import {
  booleanDatatype,
  type ClassDeclaration,
  type ClassModel,
  type Diagnostic,
  quote,
} from "@orebac/model";
import { commonest } from "../kinds.js";
import { lookalikesIn } from "../lookalikes.js";
import { claim, classNameOf, datatypeNames, nameKey } from "../names.js";
import type { Directory } from "./directory.js";
import { fieldNames } from "./field-names.js";
import { type DraftClass, Hierarchy } from "./hierarchy.js";
import { categoriesOf, type Meaning, meaningOf, withCodesAsText } from "./meaning.js";
import type { Expected } from "./readings/expected.js";
import { type CloseCall, References } from "./references.js";
import type { Column, Table } from "./table.js";

export interface Inference {
  /** The given classes and the inferred ones. */
  readonly classes: readonly ClassDeclaration[];
  /** The field that each column fills. */
  readonly fields: ReadonlyMap<Column, string>;
  readonly notes: readonly string[];
  readonly warnings: readonly Diagnostic[];
  readonly closeCalls: readonly CloseCall[];
}

/** A class for each table whose class is not declared. What a policy has `expected` is not guessed. */
export function inferClasses(
  directory: Directory,
  given: ClassModel,
  isDeclared: (className: string) => boolean,
  expected: Expected = { classes: [], fields: new Map() },
): Inference {
  const { language } = given;
  const classes = new Map<string, DraftClass>(
    given.names.map((name) => [
      name,
      { ...given.declaration(name), fields: [...given.declaration(name).fields] },
    ]),
  );
  for (const { className } of directory.tables)
    if (!isDeclared(className)) classes.set(className, { name: className, fields: [] });
  for (const { name, parent, fields } of expected.classes) {
    const declared = isDeclared(name) ? classes.get(name) : undefined;
    classes.set(name, { name, parent: declared?.parent ?? parent, fields: declared?.fields ?? [...fields] });
  }
  const taken = new Set([...classes.keys(), ...datatypeNames(language)]);
  const fields = new Map<Column, string>();
  const notes: string[] = [];
  const warnings: Diagnostic[] = [];
  const leaveOut = (table: Table, column: Column, why: string): void => {
    notes.push(`left out: ${table.name}.${column.heading}, ${why}`);
  };

  const references = new References(directory);
  const guesses: Meaning[] = [];
  /** An inferred column that holds the same kind of value as a declared one takes its class. */
  const declaredCategories = new Map<Meaning, string>();
  const addCategory = (table: Table, column: Column, type: string): void => {
    declaredCategories.set(
      {
        ...meaningOf(table, column, references, language),
        datatype: undefined,
        tables: undefined,
        use: directory.isFormat1 ? undefined : "category",
      },
      type,
    );
  };
  for (const table of directory.tables) {
    if (isDeclared(table.className)) {
      matchColumns(table, given, fields);
      for (const column of table.columns) {
        const field = given.field(table.className, fields.get(column) ?? "");
        if (
          !field?.isReference ||
          directory.tables.some(({ className }) => given.has(className) && given.isA(className, field.type))
        )
          continue;
        addCategory(table, column, field.type);
      }
      for (const column of table.columns)
        if (!fields.has(column)) leaveOut(table, column, `which the class ${table.className} lacks`);
    } else {
      for (const column of table.columns) {
        const field = expected.fields.get(column);
        if (field) fields.set(column, field.name);
        else guesses.push(meaningOf(table, column, references, language));
        if (field?.isCategory) addCategory(table, column, field.type);
      }
    }
  }

  const meanings = directory.isFormat1 ? guesses : withCodesAsText(guesses);
  const hierarchy = new Hierarchy(classes, taken);
  const namesOf = ({ tables = [] }: Meaning): string[] => tables.map(({ className }) => className);
  // A new parent would change the ids and fields of expected classes, so a column that needs one holds plain text.
  const isExpected = (name: string): boolean => expected.classes.some((each) => each.name === name);
  for (const [i, each] of meanings.entries()) {
    if (namesOf(each).some(isExpected) && !hierarchy.ancestorOf(namesOf(each)))
      meanings[i] = { ...each, tables: undefined };
  }
  const referring = meanings
    .filter(({ tables }) => tables)
    .sort((a, b) => namesOf(a).length - namesOf(b).length);
  for (const each of referring) hierarchy.unite(namesOf(each), `Any${classNameOf(each.column.heading)}`);
  const types = new Map(
    meanings.map((each) => [each, each.tables ? hierarchy.ancestorOf(namesOf(each)) : each.datatype]),
  );
  for (const group of categoriesOf([...declaredCategories.keys(), ...meanings])) {
    const word = commonest(group.map(categoryNameOf));
    const name = declaredCategories.get(group[0]) ?? claim(taken, word, group[0].table.className + word);
    if (!classes.has(name)) classes.set(name, { name, fields: [] });
    for (const each of group) types.set(each, name);
    warnings.push(
      ...lookalikesIn(
        new Set(group.flatMap(({ values }) => [...values])),
        `class ${name}`,
        group[0].column.at,
      ),
    );
  }

  for (const each of meanings) {
    const { table, column, multiplicity, doubt } = each;
    const type = types.get(each);
    const own = (classes.get(table.className) as DraftClass).fields;
    if (each.note) notes.push(each.note);
    if (each.warning) warnings.push(each.warning);
    if (doubt) {
      const outcome = type
        ? `it is read as ${each.tables || each.datatype ? type : "plain text"}`
        : "it is left out";
      warnings.push({
        message: `column ${quote(column.heading)} ${doubt}; ${outcome} unless a class model says otherwise`,
        at: column.at,
      });
    }
    if (!type) {
      leaveOut(
        table,
        column,
        each.filled === 0 ? "which is empty" : "which only labels a row, as its values hardly repeat",
      );
      continue;
    }
    const name = claim(
      new Set(["id", ...hierarchy.fieldNamesOf(table.className)]),
      ...fieldNames(column.heading, each.tables !== undefined, multiplicity === "many"),
    );
    own.push({ name, type, multiplicity });
    fields.set(column, name);
  }
  hierarchy.hoistFields();
  if (!directory.isFormat1) notes.push(...datatypeNotes(meanings));
  const closeCalls = meanings.flatMap(({ closeCall }) => closeCall ?? []);
  return { classes: [...classes.values()], fields, notes, warnings, closeCalls };
}

/** `permissions.name` holds a `PermissionName`. */
function categoryNameOf({ table, column, use }: Meaning): string {
  const own = classNameOf(column.heading);
  return use === "term" && !own.startsWith(table.className) ? table.className + own : own;
}

/** Which columns each datatype of a plugin took. */
function datatypeNotes(meanings: readonly Meaning[]): string[] {
  const names = new Set(meanings.flatMap(({ datatype }) => datatype ?? []));
  names.delete(booleanDatatype.name);
  return [...names].map((name) => {
    const taken = meanings.filter(({ datatype }) => datatype === name);
    const columns = taken.map(({ table, column }) => `${table.name}.${column.heading}`);
    return `read as ${name}, which parses all their values: ${columns.join(", ")}`;
  });
}

/** A column fills the declared field of its name, or else one that differs only in case, number or a closing `id`. */
function matchColumns({ className, columns }: Table, given: ClassModel, fields: Map<Column, string>): void {
  const free = new Set(given.fields(className).map(({ name }) => name));
  const tests: ((column: Column, field: string) => boolean)[] = [
    ({ heading }, field) => heading === field,
    ({ heading, source }, field) =>
      nameKey(heading) === nameKey(field) &&
      (!source || given.field(className, field)?.multiplicity === "many"),
    ({ source }, field) => source !== undefined && nameKey(source.heading) === nameKey(field),
  ];
  for (const test of tests) {
    for (const column of columns) {
      const field = fields.has(column) ? undefined : [...free].find((name) => test(column, name));
      if (field !== undefined && free.delete(field)) fields.set(column, field);
    }
  }
  // A field that is declared to hold one value takes its cell whole.
  for (const [i, column] of columns.entries()) {
    const field = given.field(className, fields.get(column) ?? "");
    if (!column.unsplit || !field || field.multiplicity === "many") continue;
    columns[i] = column.unsplit;
    fields.set(column.unsplit, field.name);
  }
}
