import type { Rule } from "@orebac/model";
import { type Query, united } from "./query.js";
import { type Pairs, testedPairs, walkedPairs } from "./rules.js";
import { bracketed, Scope } from "./scope.js";
import type { At } from "./tables.js";
import type { Term } from "./terms.js";
import { commented } from "./text.js";

/** The SQL for the key that is asked about, given the column that has such keys. */
export type Parameter = (key: Term) => string;

/** The keys of the rows of one table on which these rules permit something to one subject. */
export function listOf(query: Query, rules: readonly Rule[], subject: At, resourceHome: string): string[] {
  const { tables } = query;
  return rules.flatMap((rule) => {
    const pairs = walkedPairs(query, rule, subject).filter(({ resource }) => resource.home === resourceHome);
    const selects = pairs.map(({ scope, resource }) => scope.select(`${tables.key(resource).sql} AS id`));
    return commented(tables.classes, rule, selects);
  });
}

export function checkOf(query: Query, rules: readonly Rule[], pairs: Pairs): string {
  const selects = rules.flatMap((rule) => {
    const own = testedPairs(query, rule, pairs).map(({ scope }) => scope.select("1 AS permits"));
    return commented(query.tables.classes, rule, own);
  });
  return `SELECT EXISTS ${bracketed(united(selects, "UNION ALL"))} AS allowed`;
}

/** The row of a table that has the key which is asked about. */
export function rowAsked(query: Query, home: string, parameter: Parameter, within: Scope = new Scope()): At {
  const { scope, place } = query.tables.rowOf(within, home);
  const key = query.tables.key(place);
  return { scope: scope.where(query.seek(key, { ...key, sql: parameter(key) })), place };
}

/** The rows of all the SELECTs, each once. */
export function distinct(selects: readonly string[]): string {
  return selects.length === 1
    ? selects[0].replace(/^SELECT /m, "SELECT DISTINCT ")
    : united(selects, "UNION");
}
