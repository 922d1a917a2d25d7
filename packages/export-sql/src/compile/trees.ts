import type { FieldSource } from "@orebac/model";
import { allOf, type Scope } from "./scope.js";
import type { Aliased, Row, Tables } from "./tables.js";

/** Whether a field is the parent in a tree that has no column for it. */
export function isTree({ syntax }: FieldSource): boolean {
  return syntax === "tree" || syntax === "nested-sets";
}

/** That one row is an ancestor of another: its path starts the other's, or its interval holds the other's. */
export function isAbove(tables: Tables, source: FieldSource, upper: Aliased, lower: Aliased): string {
  const { terms, dialect } = tables;
  const { columns, syntax, separator } = source;
  if (syntax === "nested-sets") {
    const ends = (row: Aliased): string[] =>
      columns.slice(-2).map((each) => terms.integer(tables.cell(row, each)).sql);
    const [[left, right], [innerLeft, innerRight]] = [upper, lower].map(ends);
    const sameTree = columns.slice(0, -2).map((each) => {
      const [ours, theirs] = [upper, lower].map(
        (row) => `coalesce(${terms.text(tables.cell(row, each))}, '')`,
      );
      return `${dialect.exact(ours)} = ${theirs}`;
    });
    return allOf([...sameTree, `${left} < ${innerLeft}`, `${innerRight} < ${right}`]);
  }
  const [start, path] = [upper, lower].map((row) => {
    const text = terms.text(tables.cell(row, columns[0]));
    if (separator === undefined) return text;
    const mark = terms.literal(separator);
    const end = `substr(${text}, ${dialect.length(text)} + 1 - ${[...separator].length})`;
    return `CASE WHEN ${end} = ${mark} THEN ${text} ELSE ${dialect.concat([text, mark])} END`;
  });
  return allOf([
    terms.hasValue(tables.cell(upper, columns[0])),
    `${dialect.length(start)} < ${dialect.length(path)}`,
    `${dialect.exact(`substr(${path}, 1, ${dialect.length(start)})`)} = ${start}`,
  ]);
}

export function isParent(tables: Tables, scope: Scope, source: FieldSource, parent: Row, child: Row): Scope {
  const above = scope.where(isAbove(tables, source, parent, child));
  const isNearest = above.notExists((inner) => {
    const { scope: joined, place: between } = tables.again(inner, child);
    return [joined.where(isAbove(tables, source, parent, between), isAbove(tables, source, between, child))];
  });
  return above.where(isNearest);
}
