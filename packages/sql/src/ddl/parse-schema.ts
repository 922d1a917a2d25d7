import { InputError, quote } from "@orebac/model";
import { findByName, findTable, type Reference, type Table } from "../catalog.js";
import { describeType } from "../column-types.js";
import { Cursor } from "./cursor.js";
import { addColumn, copyColumns, type Draft, emptyDraft, finished } from "./draft.js";
import { statementsOf, type Token } from "./statements.js";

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
  return tables.map(finished);
}

function create(statement: Cursor, tables: Draft[], types: TypeNames): void {
  if (statement.take("TABLE", "UNLOGGED TABLE")) createTable(statement, tables, types);
  else if (statement.take("UNIQUE INDEX")) createIndex(statement, tables);
  else if (statement.take("TYPE", "DOMAIN")) {
    const { name } = statement.qualifiedName();
    statement.take("AS");
    types.set(name.toLowerCase(), typeName(statement, types));
  }
}

function createTable(statement: Cursor, tables: Draft[], types: TypeNames): void {
  statement.take("IF NOT EXISTS");
  const name = statement.qualifiedName();
  // These take their columns from a query or a type, and declare nothing themselves.
  if (statement.sees("AS", "OF")) return;
  const table = emptyDraft(name);
  if (statement.take("PARTITION OF")) definePartition(statement, table, tables);
  else if (statement.take("LIKE")) defineLike(statement, table, tables);
  else defineItems(statement, table, tables, types);
  table.partitionKey.push(...partitionKeyIn(statement.copy()));
  if (statement.seek("CREATE")) throw statement.error('expected ";" before this statement');
  // A script may drop a table and create it anew.
  const earlier = findTable(tables, name);
  if (earlier && earlier.namespace === name.namespace) tables[tables.indexOf(earlier)] = table;
  else tables.push(table);
}

function defineItems(statement: Cursor, table: Draft, tables: readonly Draft[], types: TypeNames): void {
  if (!statement.peek()?.inner) throw statement.error("expected the table's columns in parentheses");
  const items = statement.list();
  if (statement.take("INHERITS")) for (const parent of statement.list()) inherit(parent, table, tables);
  // A key may stand before its columns.
  const isKey = (item: Cursor): number => Number(item.sees("CONSTRAINT", "PRIMARY KEY", "FOREIGN KEY"));
  for (const item of items.sort((a, b) => isKey(a) - isKey(b))) {
    if (item.take("LIKE")) defineLike(item, table, tables);
    else define(item, table, types);
  }
}

/** Makes the table a child of the one that is named next, and returns that. */
function inherit(item: Cursor, table: Draft, tables: readonly Draft[]): Draft | undefined {
  const parent = findTable(tables, item.qualifiedName());
  copyColumns(parent, table);
  parent?.children.push(table);
  return parent;
}

/** Unlike another child, a partition has its parent's keys. */
function definePartition(statement: Cursor, table: Draft, tables: readonly Draft[]): void {
  const parent = inherit(statement, table, tables);
  table.primaryKey = parent?.primaryKey ?? [];
  table.references.push(...(parent?.references ?? []));
}

function defineLike(item: Cursor, table: Draft, tables: readonly Draft[]): void {
  const model = findTable(tables, item.qualifiedName());
  copyColumns(model, table);
  if (model && ["INCLUDING ALL", "INCLUDING INDEXES"].some((phrase) => item.copy().seek(phrase)))
    table.primaryKey = model.primaryKey;
}

/** The names in the expressions after PARTITION BY and SUBPARTITION BY. */
function partitionKeyIn(options: Cursor): string[] {
  const namesIn = (token?: Token): string[] => token?.inner?.flatMap(namesIn) ?? (token ? [token.text] : []);
  return ["PARTITION BY", "SUBPARTITION BY"].flatMap((phrase) => {
    if (!options.seek(phrase)) return [];
    while (options.peek() && !options.peek()?.inner) options.skip();
    return namesIn(options.peek());
  });
}

/** A primary key may later be made of the index. */
function createIndex(statement: Cursor, tables: readonly Draft[]): void {
  statement.take("CONCURRENTLY");
  statement.take("IF NOT EXISTS");
  if (statement.sees("ON")) return;
  const { name } = statement.qualifiedName();
  if (!statement.seek("ON")) return;
  statement.take("ONLY");
  findTable(tables, statement.qualifiedName())?.indexes.set(
    name.toLowerCase(),
    statement.list().map((part) => part.peek()?.text ?? ""),
  );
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
    } else if (clause.take("ATTACH PARTITION")) {
      const partition = findTable(tables, clause.qualifiedName());
      if (partition) table.children.push(partition);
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
  if (item.take("PRIMARY KEY USING INDEX"))
    table.primaryKey = table.indexes.get(item.name().toLowerCase()) ?? [];
  else if (item.take("PRIMARY KEY")) table.primaryKey = ownColumns(item, table);
  else if (item.take("FOREIGN KEY")) {
    const columns = ownColumns(item, table);
    if (!item.take("REFERENCES")) throw item.error("expected REFERENCES");
    table.references.push(referenceFrom(columns, item));
  } else if (!isOtherConstraint(item)) defineColumn(item, table, types);
}

function isOtherConstraint(item: Cursor): boolean {
  if (
    item.sees(
      "UNIQUE",
      "CHECK",
      "EXCLUDE USING",
      "SYSTEM VERSIONING",
      "FULLTEXT",
      "SPATIAL",
      "PERIOD FOR",
      "NOT NULL",
    )
  )
    return true;
  // MySQL declares an index with words that may name a column elsewhere: `KEY by_name (name)`, `key varchar(20)`.
  const rest = item.copy();
  if (!rest.take("KEY", "INDEX")) return false;
  const listed = (rest.peek()?.inner ?? rest.peek(1)?.inner)?.[0];
  return listed !== undefined && listed.kind !== "text" && !/^\d/.test(listed.text);
}

function defineColumn(item: Cursor, table: Draft, types: TypeNames): void {
  const name = item.name();
  addColumn(table, { name, ...describeType(typeName(item, types)) });
  if (item.copy().seek("AS ROW END")) table.rowEnd = name;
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

function ownColumns(item: Cursor, table: Draft): string[] {
  return item.list().map((part) => {
    const written = part.copy().name();
    const column = findByName(table.columns, written, ({ name }) => name);
    if (!column && !table.hasUnknownColumns) throw part.error(`${quote(table.name)} has no such column`);
    return column?.name ?? written;
  });
}

function referenceFrom(columns: readonly string[], item: Cursor): Reference {
  const target = item.qualifiedName();
  return { columns, target, targetColumns: item.peek()?.inner ? item.list().map((part) => part.name()) : [] };
}
