/** What a database, or a `schema.sql`, declares of a table. Columns go by their headings and tables by their sheets' names. */
export interface TableSchema {
  readonly primaryKey?: readonly string[];
  readonly foreignKeys?: readonly ForeignKey[];
  /** Only the columns whose type says something. */
  readonly columns?: ReadonlyMap<string, ColumnType>;
}

export interface ForeignKey {
  readonly columns: readonly string[];
  readonly table: string;
  /** The columns there; its primary key if left out. */
  readonly targetColumns?: readonly string[];
}

export interface ColumnType {
  /** A `category` is an enum. `time` is a date with a time of day. */
  readonly kind: "boolean" | "integer" | "decimal" | "date" | "time" | "category" | "text";
  /** Each cell is a JSON list, or empty. */
  readonly isList?: boolean;
}

/** Where a table is kept, for those who write SQL over it. */
export interface TableStorage {
  /** Its name, after that of its schema if that is not the default one. */
  readonly path: readonly string[];
  /** The name of each column's type, and whether that is an array or a SET. */
  readonly columns: ReadonlyMap<string, { readonly declared?: string; readonly isList?: boolean }>;
  /** The stored cells of each foreign key that was read as its target spells it, from line 2 on. */
  readonly respelt?: ReadonlyMap<string, readonly string[]>;
  readonly isWithoutChildren?: boolean;
  readonly indexes?: readonly (readonly string[])[];
  /** One object for all the tables of a database. Absent for a file that a `schema.sql` declares. */
  readonly database?: {
    readonly dialect: "sqlite" | "postgres" | "mysql";
    ask(sql: string): Promise<string[][]>;
  };
}
