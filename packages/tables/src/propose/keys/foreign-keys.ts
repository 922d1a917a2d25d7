import { classNameOf } from "../../names.js";
import { isNoValue, unknownRowsOf } from "../../sheets/grid.js";
import { type Column, type Grid, headingsBehind, idColumnOf } from "../table.js";
import type { Catalog } from "./catalog.js";

/** The columns with these headings, if the grid has them all. */
export function columnsHeaded({ columns }: Grid, headings: readonly string[] = []): Column[] | undefined {
  const found = headings.flatMap((name) => columns.find(({ heading }) => heading === name) ?? []);
  return found.length > 0 && found.length === headings.length ? found : undefined;
}

/** Marks each column that is a foreign key on its own. One to a table that was not given refers to no other. */
export function withTargets(grid: Grid, catalog: Catalog): Grid {
  const keys = grid.schema?.foreignKeys?.filter(({ columns }) => columns.length === 1) ?? [];
  if (keys.length === 0) return grid;
  const columns = grid.columns.map((column): Column => {
    const key = keys.find((each) => each.columns[0] === column.heading);
    return key ? { ...column, target: catalog.named(key.table)?.name ?? null, isForeignKey: true } : column;
  });
  return { ...grid, columns };
}

/** Prisma calls the columns of a link table such as `_GroupToUser` A and B. They get the names of their tables. */
export function withLinkHeadings(grid: Grid, catalog: Catalog): Grid {
  if (grid.columns.map(({ heading }) => heading).join() !== "A,B") return grid;
  const sides = /^_(.+)To(\p{Lu}.*)$/u.exec(grid.name)?.slice(1) ?? [];
  const targets = grid.columns.map(({ target }, i) => target ?? (sides[i] && catalog.named(sides[i])?.name));
  if (!targets.every(Boolean)) return grid;
  const columns = grid.columns.map((column, i): Column => {
    const target = targets[i] as string;
    return {
      ...column,
      target,
      heading: targets[0] === targets[1] ? column.heading : `${classNameOf(target)}Id`,
    };
  });
  return { ...grid, columns };
}

/** Makes a foreign key of several columns, or to a column other than the id, one column of ids. */
export function withKeysAsIds(grid: Grid, catalog: Catalog): Grid {
  let { columns } = grid;
  for (const key of grid.schema?.foreignKeys ?? []) {
    const parts = columnsHeaded(grid, key.columns);
    const target = catalog.named(key.table);
    const theirs = target && columnsHeaded(target, key.targetColumns ?? target.schema?.primaryKey);
    const cells = parts && theirs && idsNamedBy(parts, theirs, target);
    if (!cells) continue;
    const carrier = parts.length === 1 ? parts[0] : parts.findLast((part) => part.target === undefined);
    const heading = carrier?.heading ?? `${classNameOf(target.name)}Id`;
    const reference: Column = {
      ...parts[0],
      heading,
      cells,
      unknownRows: unknownRowsOf(parts),
      target: target.name,
      isForeignKey: true,
      source: { columns: headingsBehind(parts), by: [headingsBehind(theirs)] },
    };
    const isReplaced = carrier !== undefined && carrier !== grid.id && columns.includes(carrier);
    columns = isReplaced
      ? columns.map((each) => (each === carrier ? reference : each))
      : [...columns, reference];
  }
  return columns === grid.columns ? grid : { ...grid, columns };
}

/** Undefined if the cells are ids already. A key that names no row stays as text, to be reported. */
function idsNamedBy(parts: readonly Column[], theirs: readonly Column[], target: Grid): string[] | undefined {
  const id = target.id ?? idColumnOf(target);
  if (!id || theirs.length !== parts.length || (parts.length === 1 && theirs[0].cells === id.cells))
    return undefined;
  const valuesAt = (columns: readonly Column[], row: number): string[] =>
    columns.map(({ cells }) => cells[row]);
  const ids = new Map(id.cells.map((cell, row) => [JSON.stringify(valuesAt(theirs, row)), cell]));
  return parts[0].cells.map((_, row) => {
    const values = valuesAt(parts, row);
    if (values.some((value, i) => isNoValue(value, parts[i]))) return "";
    // The text must not pass for the id of another row.
    return (
      ids.get(JSON.stringify(values)) ??
      `${theirs.map(({ heading }) => heading).join("/")} ${values.join("/")}`
    );
  });
}
