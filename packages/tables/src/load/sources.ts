import type { ClassModel } from "@orebac/model";
import type { LinkHeadings } from "../acl/grants/groups.js";
import type { Source } from "../acl/naming/register.js";
import { keyCells } from "../apply/keys.js";
import type { Population } from "../apply/population.js";
import type { Reading } from "../reading/reading.js";
import { holdsSecrets } from "../secrets.js";
import type { Column } from "../sheets/grid.js";

/** A table as an ACL can refer to it. Any column may name its rows, whether or not the reading has a field for it. */
export function sourceOf(population: Population, classes: ClassModel): Source {
  const { statement, grid, keys } = population;
  const key = statement.source?.key ?? [];
  const namesOthers = statement.fields.filter(
    ({ type, multiplicity, source }) =>
      source &&
      !source.link &&
      (multiplicity === "many" || (classes.has(type) && !source.isCategory && !source.by && !source.syntax)),
  );
  const isOwnKey = key.length === 1 && !statement.source?.isNumbered;
  const spent = new Set([
    ...(isOwnKey ? key : []),
    ...namesOthers.flatMap(({ source }) => source?.columns ?? []),
  ]);
  const rows = population.rows.size < keys.length ? [...population.rows.values()] : undefined;
  const ofInstances = (cells: readonly string[]): readonly string[] =>
    rows ? rows.map((row) => cells[row]) : cells;
  const asNames = (column: Column): Source["columns"][number] => {
    let cells: readonly string[] | undefined;
    return {
      heading: column.heading,
      isLiteral: column.isLiteral,
      get cells(): readonly string[] {
        cells ??= ofInstances(keyCells(column));
        return cells;
      },
    };
  };
  const others = grid.columns.filter(
    (column) => !spent.has(column.heading) && !holdsSecrets(column, grid.name),
  );
  return {
    name: grid.name,
    className: statement.name,
    columns: [{ heading: key.join(" and "), cells: ofInstances(keys) }, ...others.map(asNames)],
    idAt: (row) => population.idOf(rows ? rows[row] : row),
  };
}

export function linkHeadingsOf({ classes }: Reading): LinkHeadings {
  return (className, name) => {
    const { source } =
      classes.find((each) => each.name === className)?.fields.find((each) => each.name === name) ?? {};
    return source?.link && [source.link.column, source.columns[0]];
  };
}
