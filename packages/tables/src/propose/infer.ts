import { booleanDatatype, type ClassDeclaration, type ClassModel, quote } from "@orebac/model";
import { commonest } from "../kinds.js";
import { lookalikesIn } from "../lookalikes.js";
import { claim, classNameOf, datatypeNames, nameKey } from "../names.js";
import type { Expected } from "./expected.js";
import { fieldNames } from "./field-names.js";
import type { Habits } from "./habits.js";
import { type DraftClass, Hierarchy } from "./hierarchy.js";
import { categoriesOf, type Meaning, plainMeaning } from "./meaning.js";
import type { References } from "./references.js";
import { leftOut, type Remark } from "./remarks.js";
import type { Column, Table } from "./table.js";

export interface Inference {
  /** The given classes and the inferred ones. */
  readonly classes: readonly ClassDeclaration[];
  /** The field that each column fills. */
  readonly fields: ReadonlyMap<Column, string>;
  /** The guessed references of which a few name no row. */
  readonly dangling: ReadonlySet<Column>;
  readonly remarks: readonly Remark[];
}

const NOTHING: Expected = { classes: [], fields: new Map(), sourced: new Map(), silenced: new Set() };

/** A class for each table whose class is not declared. What is `expected` is not guessed. */
export function inferClasses(
  references: References,
  given: ClassModel,
  isDeclared: (className: string) => boolean,
  habits: Habits,
  expected: Expected = NOTHING,
): Inference {
  const { directory } = references;
  const { language } = given;
  const classes = new Map<string, DraftClass>(
    given.names.map((name) => [
      name,
      { ...given.declaration(name), fields: [...given.declaration(name).fields] },
    ]),
  );
  for (const { className } of directory.tables)
    if (!isDeclared(className)) classes.set(className, { name: className, fields: [] });
  for (const { name, parent, fields } of expected.classes)
    classes.set(name, { name, parent, fields: [...fields] });
  const taken = new Set([...classes.keys(), ...datatypeNames(language)]);
  const fields = new Map([...expected.fields].map(([column, { name }]) => [column, name]));
  const remarks: Remark[] = [];

  const open: [Table, Column][] = [];
  /** An inferred column that holds the same kind of value as a declared one takes its class. */
  const declaredCategories = new Map<Meaning, string>();
  const hasRows = (type: string): boolean =>
    directory.tables.some(({ className }) => given.has(className) && given.isA(className, type));
  for (const table of directory.tables) {
    const isFixed = isDeclared(table.className);
    if (isFixed) matchColumns(table, given, fields, expected);
    for (const column of table.columns) {
      const name = fields.get(column);
      const declared = isFixed && name !== undefined ? given.field(table.className, name) : undefined;
      const field = declared
        ? { ...declared, isCategory: declared.isReference && !hasRows(declared.type) }
        : expected.fields.get(column);
      const use = habits.sharesStatedCategories ? "category" : undefined;
      if (field?.isCategory)
        declaredCategories.set({ ...plainMeaning(table, column, directory), use }, field.type);
      if (name !== undefined || expected.silenced.has(column)) continue;
      const why = isFixed ? `the class ${table.className} lacks` : column.whyLeftOut;
      if (why) remarks.push(leftOut(table.name, column.heading, why));
      else open.push([table, column]);
    }
  }

  const meanings = habits.meaningsOf(open, references, language);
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
    const values = new Set(group.flatMap((each) => [...each.values]));
    for (const warning of lookalikesIn(values, `class ${name}`, group[0].column.at))
      remarks.push({ ...warning, ...topicOf(group[0]), kind: "doubt" });
  }

  for (const each of meanings) {
    const { table, column, multiplicity } = each;
    const type = types.get(each);
    remarks.push(...remarksOn(each, type));
    if (!type) continue;
    const name = claim(
      new Set(["id", ...hierarchy.fieldNamesOf(table.className)]),
      ...fieldNames(column.heading, each.tables !== undefined, multiplicity === "many"),
    );
    (classes.get(table.className) as DraftClass).fields.push({ name, type, multiplicity });
    fields.set(column, name);
  }
  hierarchy.hoistFields();
  remarks.push(...datatypeNotes(meanings));
  const dangling = new Set(meanings.filter(({ mayDangle }) => mayDangle).map(({ column }) => column));
  return { classes: [...classes.values()], fields, dangling, remarks };
}

function topicOf({ table, column }: Meaning): Pick<Remark, "table" | "column"> {
  return { table: column.link?.table ?? table.name, column: column.source.columns.at(-1) };
}

/** `type` is what the column is read as, if anything. */
function remarksOn(meaning: Meaning, type: string | undefined): Remark[] {
  const { table, column, choice, warning, doubt, tables, datatype, filled } = meaning;
  const topic = topicOf(meaning);
  const remarks: Remark[] = [];
  if (choice) remarks.push({ ...topic, ...choice });
  if (warning) remarks.push({ ...topic, ...warning, kind: "doubt" });
  if (doubt) {
    const outcome = type ? `it is read as ${tables || datatype ? type : "plain text"}` : "it is left out";
    const message = `column ${quote(column.heading)} ${doubt}; ${outcome} unless a reading says otherwise`;
    remarks.push({ ...topic, kind: "doubt", message, brief: doubt, at: column.at });
  }
  const why = filled === 0 ? "is empty" : "only labels a row, as its values hardly repeat";
  return type ? remarks : [...remarks, leftOut(table.name, column.heading, why)];
}

/** `permissions.name` holds a `PermissionName`. */
function categoryNameOf({ table, column, use }: Meaning): string {
  const own = classNameOf(column.heading);
  return use === "term" && !own.startsWith(table.className) ? table.className + own : own;
}

/** Which columns each datatype of a plugin took. */
function datatypeNotes(meanings: readonly Meaning[]): Remark[] {
  const names = new Set(meanings.flatMap(({ datatype }) => datatype ?? []));
  names.delete(booleanDatatype.name);
  return [...names].map((name) => {
    const taken = meanings.filter(({ datatype }) => datatype === name);
    const columns = taken.map(({ table, column }) => `${table.name}.${column.heading}`);
    const message = `read as ${name}, which parses all their values: ${columns.join(", ")}`;
    return { kind: "note", table: taken[0].table.name, message, brief: "" };
  });
}

/** A column fills the declared field of its name, or else one that differs only in case, number or a closing `id`. */
function matchColumns(
  { className, columns }: Table,
  given: ClassModel,
  fields: Map<Column, string>,
  { sourced }: Expected,
): void {
  const names = given.fields(className).map(({ name }) => name);
  const free = new Set(names.filter((name) => !sourced.has(`${className}.${name}`)));
  const tests: ((column: Column, field: string) => boolean)[] = [
    ({ heading }, field) => heading === field,
    ({ heading, members }, field) =>
      nameKey(heading) === nameKey(field) &&
      (!members || given.field(className, field)?.multiplicity === "many"),
    ({ members }, field) => members !== undefined && nameKey(members.heading) === nameKey(field),
  ];
  for (const test of tests) {
    for (const column of columns) {
      const field = fields.has(column) ? undefined : [...free].find((name) => test(column, name));
      if (field !== undefined && free.delete(field)) fields.set(column, field);
    }
  }
  // A field that is declared to hold one value takes its cell whole, and a category takes it as it is written.
  for (const [i, column] of columns.entries()) {
    const field = given.field(className, fields.get(column) ?? "");
    const written = (field?.isReference && column.asWritten) || column;
    const whole = (field?.multiplicity !== "many" && written.unsplit) || written;
    if (!field || whole === column) continue;
    columns[i] = whole;
    fields.set(whole, field.name);
  }
}
