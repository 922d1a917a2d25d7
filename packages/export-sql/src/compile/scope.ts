/** The tables and conditions of a SELECT so far. A step makes a new one, so that alternatives can share their start. */
export class Scope {
  readonly tables: readonly string[];
  readonly conditions: readonly string[];
  /** The query that this one stands in, if it is a subquery. */
  readonly outer: Scope | undefined;

  constructor(tables: readonly string[] = [], conditions: readonly string[] = [], outer?: Scope) {
    this.tables = tables;
    this.conditions = conditions;
    this.outer = outer;
  }

  from(table: string): Scope {
    return new Scope([...this.tables, table], this.conditions, this.outer);
  }

  where(...conditions: readonly string[]): Scope {
    const added = conditions.filter((each) => each !== "TRUE" && !this.conditions.includes(each));
    return new Scope(this.tables, [...this.conditions, ...added], this.outer);
  }

  /** With the tables and conditions of the queries around it, so that it can stand alone. */
  get whole(): Scope {
    if (!this.outer) return this;
    const { tables, conditions } = this.outer.whole;
    return new Scope([...tables, ...this.tables], [...conditions, ...this.conditions]);
  }

  select(columns: string): string {
    const from = this.tables.length > 0 ? `\nFROM ${this.tables.map(hanging).join(",\n  ")}` : "";
    const where =
      this.conditions.length > 0 ? `\nWHERE ${this.conditions.map(hanging).join("\n  AND ")}` : "";
    return `SELECT ${columns}${from}${where}`;
  }

  /** The condition that one of the subqueries has a row, which `build` makes of an empty one. */
  exists(build: (inner: Scope) => readonly Scope[]): string {
    return anyOf(build(this.#inner).map((each) => each.#asCondition));
  }

  notExists(build: (inner: Scope) => readonly Scope[]): string {
    const negations = build(this.#inner).map((each) =>
      // A comparison with NULL is neither true nor false, and must count as false.
      each.tables.length > 0
        ? `NOT ${each.#asCondition}`
        : `(${each.conditions.join(" AND ") || "TRUE"}) IS NOT TRUE`,
    );
    return allOf(negations);
  }

  get #inner(): Scope {
    return new Scope([], [], this);
  }

  get #asCondition(): string {
    return this.tables.length > 0 ? `EXISTS ${bracketed(this.select("1"))}` : allOf(this.conditions);
  }
}

export function allOf(conditions: readonly string[]): string {
  return conditions.length > 1 ? `(${conditions.join(" AND ")})` : (conditions[0] ?? "TRUE");
}

export function anyOf(conditions: readonly string[]): string {
  return conditions.length > 1 ? `(${conditions.join(" OR ")})` : (conditions[0] ?? "FALSE");
}

export function bracketed(query: string): string {
  return `(\n  ${hanging(query)})`;
}

/** Indents the lines after the first. No literal or name has a line break of its own: see `Terms.literal`. */
function hanging(sql: string): string {
  return sql.replaceAll("\n", "\n  ");
}
