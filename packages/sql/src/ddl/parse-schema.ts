import { InputError, quote } from "@orebac/model";
import { type Column, findByName, findTable, type Reference, type Table } from "../catalog.js";
import { describeType } from "../column-types.js";
import { Cursor } from "./cursor.js";
import { statementsOf } from "./statements.js";

interface Draft extends Table {
  columns: Column[];
  primaryKey: string[];
  readonly references: Reference[];
}

/** What each enum and domain stands for, by its name in lower case. */
type TypeNames = Map<string, string>;

/** The words that end a column's type. */
const AFTER_TYPE =
  "CONSTRAINT PRIMARY REFERENCES NOT NULL DEFAULT UNIQUE CHECK COLLATE GENERATED AS COMMENT USING".split(" ");

/**
 * The tables that SQL statements create, in the dialect of SQLite, PostgreSQL or MySQL. Statements that say nothing
 * of columns or keys are passed over.
 * @throws InputError at the first that is not understood, or if there is no table.
 */
export function parseSchema(source: string, file: string): Table[] {
  const tables: Draft[] = [];
  const types: TypeNames = new Map();
  for (const tokens of statementsOf(source, file)) {
    const statement = new Cursor(tokens, file);
    if (statement.take("ALTER TABLE")) alterTable(statement, tables, types);
    else if (statement.take("CREATE OR REPLACE", "CREATE")) create(statement, tables, types);
  }
  if (tables.length === 0)
    throw new InputError("expected a schema, but found no CREATE TABLE statement", { file });
  return tables;
}

function create(statement: Cursor, tables: Draft[], types: TypeNames): void {
  if (statement.take("TABLE", "UNLOGGED TABLE")) createTable(statement, tables, types);
  else if (statement.take("TYPE", "DOMAIN")) {
    const { name } = statement.qualifiedName();
    statement.take("AS");
    types.set(name.toLowerCase(), typeName(statement, types));
  }
}

function createTable(statement: Cursor, tables: Draft[], types: TypeNames): void {
  statement.take("IF NOT EXISTS");
  const name = statement.qualifiedName();
  // These take their columns from elsewhere, and declare nothing themselves.
  if (statement.sees("AS", "LIKE", "OF", "PARTITION OF")) return;
  if (!statement.peek()?.inner) throw statement.error("expected the table's columns in parentheses");
  const isInDefaultNamespace = name.namespace === undefined || name.namespace === "public";
  const table: Draft = {
    ...name,
    isInDefaultNamespace,
    kind: "table",
    columns: [],
    primaryKey: [],
    references: [],
  };
  // A key may stand before its columns.
  const isKey = (item: Cursor): number => Number(item.sees("CONSTRAINT", "PRIMARY KEY", "FOREIGN KEY"));
  for (const item of statement.list().sort((a, b) => isKey(a) - isKey(b))) define(item, table, types);
  if (statement.seek("CREATE")) throw statement.error('expected ";" before this statement');
  // A script may drop a table and create it anew.
  const earlier = findTable(tables, name);
  if (earlier && earlier.namespace === name.namespace) tables[tables.indexOf(earlier)] = table;
  else tables.push(table);
}

function alterTable(statement: Cursor, tables: readonly Draft[], types: TypeNames): void {
  statement.take("IF EXISTS");
  statement.take("ONLY");
  const table = findTable(tables, statement.qualifiedName());
  // Dumps alter views and sequences with the same words.
  if (!table) return;
  for (const clause of statement.clauses()) {
    if (clause.take("ADD", "MODIFY")) {
      clause.take("COLUMN");
      clause.take("IF NOT EXISTS");
      define(clause, table, types);
    } else if (clause.sees("DROP", "RENAME", "CHANGE")) {
      throw clause.error(
        `${quote(table.name)} is changed after it was created: give a dump of the schema, not its migrations`,
      );
    }
  }
}

/** A column, or a constraint of the table. */
function define(item: Cursor, table: Draft, types: TypeNames): void {
  if (item.take("CONSTRAINT") && !item.sees("PRIMARY KEY", "FOREIGN KEY", "UNIQUE", "CHECK")) item.name();
  if (item.take("PRIMARY KEY")) table.primaryKey = ownColumns(item, table);
  else if (item.take("FOREIGN KEY")) {
    const columns = ownColumns(item, table);
    if (!item.take("REFERENCES")) throw item.error("expected REFERENCES");
    table.references.push(referenceFrom(columns, item));
  } else if (!isOtherConstraint(item)) defineColumn(item, table, types);
}

function isOtherConstraint(item: Cursor): boolean {
  if (item.sees("UNIQUE", "CHECK", "EXCLUDE USING", "LIKE", "FULLTEXT", "SPATIAL", "PERIOD FOR", "NOT NULL"))
    return true;
  // MySQL declares an index with words that may name a column elsewhere: `KEY by_name (name)`, `key varchar(20)`.
  const rest = item.copy();
  if (!rest.take("KEY", "INDEX")) return false;
  const listed = (rest.peek()?.inner ?? rest.peek(1)?.inner)?.[0];
  return listed !== undefined && listed.kind !== "text" && !/^\d/.test(listed.text);
}

function defineColumn(item: Cursor, table: Draft, types: TypeNames): void {
  const name = item.name();
  const column = { name, ...describeType(typeName(item, types)) };
  table.columns = [...table.columns.filter((each) => each.name !== name), column];
  if (item.copy().seek("PRIMARY KEY")) table.primaryKey = [name];
  if (item.seek("REFERENCES")) table.references.push(referenceFrom([name], item));
}

function typeName(item: Cursor, types: TypeNames): string {
  let words: string[] = [];
  for (let token = item.peek(); token && !item.sees(...AFTER_TYPE); token = item.peek()) {
    item.skip();
    // What stands before a dot is a schema.
    if (token.text === ".") words = [];
    else if (token.inner) words.push(`(${token.inner.map(({ text }) => text).join("")})`);
    else words.push((words.length === 0 && types.get(token.text.toLowerCase())) || token.text);
  }
  return words.join(" ");
}

function ownColumns(item: Cursor, table: Table): string[] {
  return item.list().map((part) => {
    const column = findByName(table.columns, part.copy().name(), ({ name }) => name);
    if (!column) throw part.error(`${quote(table.name)} has no such column`);
    return column.name;
  });
}

function referenceFrom(columns: readonly string[], item: Cursor): Reference {
  const target = item.qualifiedName();
  return { columns, target, targetColumns: item.peek()?.inner ? item.list().map((part) => part.name()) : [] };
}
