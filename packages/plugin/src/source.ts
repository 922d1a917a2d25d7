export interface SourceColumn {
  /** As the database spells it. */
  readonly name: string;
  /** As declared. Absent for a file without a schema, and where the cells do not fit the type. */
  readonly kind?: "boolean" | "integer" | "decimal" | "date" | "time" | "category" | "text";
  /** A native array, or a SET of MySQL. Each of its cells is a JSON list, or empty. */
  readonly isList?: boolean;
  /** The database's own name for the type. */
  readonly declared?: string;
  /** As Orebac read them, with NULL as empty, but a foreign key is spelt as it is stored. */
  readonly cells: readonly string[];
}

export interface SourceTable {
  /** The table's name, after that of its schema if that is not the default one. */
  readonly path: readonly string[];
  /** In PostgreSQL, the rows of the tables that inherit from it are not its own. */
  readonly isWithoutChildren?: boolean;
  /** Found as a reading's headings are. */
  column(heading: string): SourceColumn | undefined;
  /** Those that were read. */
  readonly columns: readonly SourceColumn[];
  /** The columns of its primary key and of each index that is not partial. Absent if they are not known. */
  readonly indexes?: readonly (readonly string[])[];
}

/** The tables behind some objects. */
export interface Source {
  /** Present if all of them are in one database. */
  readonly dialect?: "sqlite" | "postgres" | "mysql";
  /** By the name that a reading uses. It gives the same object each time. */
  table(name: string): SourceTable | undefined;
  /**
   * The rows of one query, run read-only in that database as it is now. NULL is empty.
   * @throws InputError if it fails, or if the server warns that the rows may be wrong.
   */
  ask?(sql: string): Promise<string[][]>;
}
