import type { ClassSource, FieldSource, Matches, RowFilter } from "@orebac/model";
import { printConstant, printQuoted } from "./constant.js";

/** The clauses that follow the name and parent of a class, each with a space before it. */
export function printClassSource(source: ClassSource): string {
  const { table, isFromAcl, key, isNumbered, isVerbatim, where } = source;
  return spaced([
    isFromAcl ? "from the acl" : table !== undefined && `from ${printConstant(table)}`,
    key && `key ${printWords(key)}`,
    isNumbered && "numbered",
    isVerbatim && "verbatim",
    printWhere(where),
  ]);
}

/** The clauses that follow the type of a field, each with a space before it. */
export function printFieldSource(source: FieldSource): string {
  const { where, syntax, isCategory, separator, path = [], none, names, by, mayDangle } = source;
  const pairs = names?.map(([value, name]) => `${printConstant(value)}: ${printConstant(name)}`);
  return spaced([
    `from ${printOrigin(source)}`,
    printWhere(where),
    (syntax || isCategory) && `as${spaced([syntax, isCategory && "category"])}`,
    separator !== undefined && `split ${printQuoted(separator)}`,
    path.length > 0 && `at ${path.map(printKey).join(".")}`,
    none && `none ${printWords(none)}`,
    pairs && `names (${pairs.join(", ")})`,
    printBy(by),
    mayDangle && "or none",
  ]);
}

function spaced(clauses: readonly (string | false | undefined)[]): string {
  return clauses.map((clause) => (clause ? ` ${clause}` : "")).join("");
}

function printOrigin({ columns, link }: FieldSource): string {
  if (!link) return printWords(columns);
  const owner = printConstant(link.column) + spaced([printBy(link.by)]);
  return `${printConstant(link.table)}(${owner} -> ${printWords(columns)})`;
}

function printKey(key: string): string {
  return key.includes(".") ? printQuoted(key) : printConstant(key);
}

function printBy(matches: Matches = []): string | false {
  const printMatch = (columns: readonly string[]): string => {
    const printed = columns.length === 0 ? undefined : printWords(columns);
    return printed === "key" || printed === "none" ? printQuoted(printed) : (printed ?? "key");
  };
  return matches.length > 0 && `by ${matches.map(printMatch).join(" or ")}`;
}

function printWhere(filters: readonly RowFilter[] = []): string | false {
  return filters.length > 0 && `where ${filters.map(printFilter).join(" and ")}`;
}

function printFilter({ column, values = [], lookup }: RowFilter): string {
  if (!lookup) return `${printConstant(column)} ${values.length === 1 ? "=" : "in"} ${printWords(values)}`;
  const selection = printConstant(lookup.column) + spaced([printWhere(lookup.where)]);
  return `${printConstant(column)} in ${printConstant(lookup.table)}(${selection})`;
}

function printWords(words: readonly string[]): string {
  return words.length === 1 ? printConstant(words[0]) : `(${words.map(printConstant).join(", ")})`;
}
