import type { ColumnType } from "@orebac/tables";

export interface TableName {
  /** Its schema, in PostgreSQL's sense of the word. */
  readonly namespace?: string;
  readonly name: string;
}

/** What a database or a `schema.sql` says of a table. */
export interface Table extends TableName {
  /** A `search index` is a virtual table of SQLite, or the storage behind one. */
  readonly kind: "table" | "view" | "search index";
  /** The schema that an unqualified name means. */
  readonly isInDefaultNamespace?: boolean;
  readonly columns: readonly Column[];
  readonly primaryKey: readonly string[];
  /** The rows come from several tables, and each checks the key only among its own. */
  readonly isKeyUnenforced?: boolean;
  /** The columns that decide in which partition a row is stored. */
  readonly partitionKey?: readonly string[];
  readonly references: readonly Reference[];
  /** The leading plain columns of each index that covers all rows. Absent if they are not known. */
  readonly indexedColumns?: readonly (readonly string[])[];
}

export interface Column {
  readonly name: string;
  readonly type?: ColumnType;
  /** The name of its type. */
  readonly declared?: string;
  readonly isBinary?: boolean;
  /** The user may see that it exists, but not read it. */
  readonly isForbidden?: boolean;
  /** What to select, where the plain column would not give the text of its cells. */
  readonly expression?: string;
}

export interface Reference {
  readonly columns: readonly string[];
  readonly target: TableName;
  /** Empty for the target's primary key. */
  readonly targetColumns: readonly string[];
}

/** A reference whose target was found, with its columns spelled as their tables spell them. */
export interface Link extends Reference {
  readonly target: Table;
}

export function qualifiedName({ namespace, name }: TableName): string {
  return namespace === undefined ? name : `${namespace}.${name}`;
}

/** SQL ignores the case of most names, but two that are quoted may differ in nothing else. */
export function findByName<T>(items: readonly T[], name: string, nameOf: (item: T) => string): T | undefined {
  const folded = name.toLowerCase();
  return (
    items.find((item) => nameOf(item) === name) ?? items.find((item) => nameOf(item).toLowerCase() === folded)
  );
}

export function findTable<T extends Table>(tables: readonly T[], wanted: TableName): T | undefined {
  const exact = findByName(tables, qualifiedName(wanted), qualifiedName);
  const near = tables.filter((each) =>
    wanted.namespace === undefined ? each.isInDefaultNamespace : each.namespace === undefined,
  );
  return exact ?? findByName(near, wanted.name, ({ name }) => name);
}

/** The table's references that lead to one of `tables`, between columns that both sides have. */
export function linksOf(table: Table, tables: readonly Table[]): Link[] {
  return table.references.flatMap((reference) => {
    const target = findTable(tables, reference.target);
    if (!target) return [];
    const columns = spelledAsIn(table, reference.columns);
    const wanted = reference.targetColumns.length > 0 ? reference.targetColumns : target.primaryKey;
    const targetColumns = spelledAsIn(target, wanted);
    return columns.length > 0 && columns.length === targetColumns.length
      ? { columns, target, targetColumns }
      : [];
  });
}

/** The table's own names for these columns, or none if it lacks one of them. */
export function spelledAsIn({ columns }: Table, names: readonly string[]): string[] {
  const found = names.flatMap((name) => findByName(columns, name, (column) => column.name)?.name ?? []);
  return found.length === names.length ? found : [];
}
