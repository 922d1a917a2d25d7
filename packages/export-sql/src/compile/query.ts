import { InputError } from "@orebac/model";
import type { SourceColumn, SourceTable } from "@orebac/plugin";
import { bracketed } from "./scope.js";
import type { Tables } from "./tables.js";
import type { Term } from "./terms.js";

/** SQLite takes 500 in one compound SELECT. */
const MOST_UNITED = 200;

/** One statement in the making, with the recursions that it needs. */
export class Query {
  readonly tables: Tables;
  /** Whether parameters pick its rows, so that a recursion should start from just those. */
  readonly isAnchored: boolean;
  /** The columns by which it looks rows up. */
  readonly sought: Map<SourceColumn, SourceTable> = new Map();
  readonly #names = new Map<string, string>();
  readonly #definitions: string[] = [];

  constructor(tables: Tables, isAnchored: boolean) {
    this.tables = tables;
    this.isAnchored = isAnchored;
    tables.restart();
  }

  /** The condition that finds a row by a value. */
  seek(sought: Term, known: Term): string {
    if (sought.stored) this.sought.set(sought.stored.column, sought.stored.table);
    return this.tables.terms.same(sought, known);
  }

  /** The name of a recursion. One that has the `key` of an earlier one is not written again. */
  define(key: string, hint: string, columns: string, body: (name: string) => string): string {
    const known = this.#names.get(key);
    if (known) return known;
    const name = `orebac_${hint.replace(/\W/g, "").toLowerCase().slice(0, 30)}_${this.#names.size + 1}`;
    this.#names.set(key, name);
    const definition = body(name);
    if (this.tables.dialect.endangersRecursion?.(definition))
      throw new InputError(
        "a repeated step goes through a list in a cell, and such a recursion can crash MariaDB",
      );
    this.#definitions.push(`${name}(${columns}) AS ${bracketed(definition)}`);
    return name;
  }

  finish(select: string): string {
    return this.#definitions.length > 0
      ? `WITH RECURSIVE\n${this.#definitions.join(",\n")}\n${select}`
      : select;
  }
}

export function united(selects: readonly string[], operator: "UNION" | "UNION ALL"): string {
  if (selects.length <= MOST_UNITED) return selects.join(`\n${operator}\n`);
  const parts = Array.from({ length: Math.ceil(selects.length / MOST_UNITED) }, (_, i) => {
    const part = united(selects.slice(i * MOST_UNITED, (i + 1) * MOST_UNITED), operator);
    return `SELECT * FROM ${bracketed(part)} AS part`;
  });
  return united(parts, operator);
}
