import { type FieldSource, InputError, quote } from "@orebac/model";
import type { Members } from "../dialects/dialect.js";
import type { Query } from "./query.js";
import type { Scope } from "./scope.js";
import type { Aliased, At } from "./tables.js";
import type { Term } from "./terms.js";

/** The values that a field's source takes from a row: the scope gains a row for each, if the cell holds several. */
export function valuesIn(query: Query, { scope, place }: At<Aliased>, source: FieldSource): At<Term> {
  const { tables } = query;
  const { terms } = tables;
  const { columns, where, syntax, none = [], names } = source;
  const cell = tables.cell(place, columns[0]);
  const isSome = (term: Term): string[] => (none.length > 0 ? [`NOT (${terms.among(term, none)})`] : []);
  const filtered = scope.where(...tables.passes(scope, place, where));
  if (syntax === "presence") {
    const isPresent = `(${[terms.hasValue(cell), ...isSome(cell)].join(" AND ")})`;
    const is = (value: boolean): string => (value ? isPresent : `${isPresent} IS NOT TRUE`);
    return { scope: filtered, place: { sql: `(${isPresent} IS TRUE)`, kind: "boolean", is } };
  }
  const { scope: spread, place: member } = membersOf(query, filtered.where(...isSome(cell)), cell, source);
  const cases = names?.map(
    ([value, name]) => `WHEN ${terms.among(member, [value])} THEN ${terms.literal(name)}`,
  );
  return {
    scope: spread.where(...isSome(member)),
    place: cases ? { sql: `CASE ${cases.join(" ")} END`, kind: "text" } : member,
  };
}

function membersOf(query: Query, scope: Scope, cell: Term, source: FieldSource): At<Term> {
  const { tables } = query;
  const { dialect, terms } = tables;
  const { syntax, separator, path = [] } = source;
  const spread = ({ from, value }: Members): At<Term> => ({
    scope: scope.from(from),
    place: { sql: value, kind: "text" },
  });
  if (syntax === undefined) return { scope, place: cell };
  if (syntax === "list" || syntax === "array") return spread(listed(query, cell, separator));
  if (syntax === "json") return spread(dialect.json(terms.text(cell), path, tables.alias("v")));
  if (syntax === "yaml" && path.length === 0) {
    // A sequence as programs write it: a member on each line, and Ruby's symbols with a colon.
    const { from, value: line } = dialect.split(terms.text(cell), "\n", tables.alias("v"));
    const value = `CASE WHEN ${line} LIKE '- :%' THEN substr(${line}, 4) WHEN ${line} LIKE '- %' THEN substr(${line}, 3) END`;
    return spread({ from, value });
  }
  if (syntax === "ancestry" && (separator ?? "/").length === 1)
    return { scope, place: { sql: dialect.lastPart(terms.text(cell), separator ?? "/"), kind: "text" } };
  if (syntax === "bits") {
    const alias = tables.alias("b");
    const isSet = `(${terms.integer(cell).sql} & ${alias}.value) <> 0`;
    return {
      scope: scope.from(`${bitsIn(query)} AS ${alias}`).where(isSet),
      place: { sql: `${alias}.value`, kind: "integer" },
    };
  }
  throw new InputError(
    `SQL cannot read the column ${quote(source.columns[0])} as ${syntax}${path.length > 0 ? " at a key" : ""}`,
  );
}

/** A list has one form in SQL: that of the column's type, or else that of its cells. */
function listed({ tables }: Query, cell: Term, separator?: string): Members {
  const { dialect, terms } = tables;
  const alias = tables.alias("v");
  const { isList, cells = [] } = cell.stored?.column ?? {};
  const text = terms.text(cell);
  const parts = (list: string, between: string): Members => {
    const { from, value } = dialect.split(list, between, alias);
    return { from, value: `trim(${value})` };
  };
  if (isList && tables.sourceDialect === dialect.name && dialect.name === "postgres")
    return { from: `unnest(${cell.sql}::text[]) AS ${alias}(value)`, value: `${alias}.value` };
  if (isList && tables.sourceDialect === dialect.name && dialect.name === "mysql") return parts(text, ",");
  if (cells.some((each) => each.startsWith("["))) return dialect.json(text, [], alias);
  if (cells.some((each) => each.startsWith("{")))
    return parts(`replace(replace(${text}, '{', ''), '}', '')`, ",");
  return separator === undefined ? parts(`replace(${text}, '|', ';')`, ";") : parts(text, separator);
}

const HIGHEST_BIT = 2n ** 62n;

function bitsIn(query: Query): string {
  const one =
    query.tables.dialect.name === "postgres" ? "1::bigint" : query.tables.dialect.widened("1", true);
  return query.define(
    "bits",
    "bits",
    "value",
    (name) => `SELECT ${one}\nUNION ALL\nSELECT 2 * value FROM ${name} WHERE value < ${HIGHEST_BIT}`,
  );
}
