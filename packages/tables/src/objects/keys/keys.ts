import { nameKey } from "../../names.js";
import { isSecretHeading } from "../../secrets.js";
import { type Column, type Grid, idColumnOf, NULLS } from "../table.js";
import type { TidyGrids } from "../tidy/tidy.js";
import { Catalog } from "./catalog.js";
import { withKeysAsIds, withLinkHeadings, withTargets } from "./foreign-keys.js";
import { type Remarks, splitPolymorphic } from "./polymorphic.js";
import { withIds } from "./row-ids.js";

export interface SettledGrids extends TidyGrids {
  readonly notes: readonly string[];
}

/**
 * The tables of an application without its secrets, and with each of its keys as one column of ids. `wantedOf` gives
 * the fields that a table's class is declared or expected to have.
 */
export function settleKeys(tidy: TidyGrids, wantedOf: (grid: Grid) => readonly string[]): SettledGrids {
  const remarks: Remarks = { notes: [], warnings: [...tidy.warnings] };
  const steps: ((grid: Grid, catalog: Catalog) => Grid | [])[] = [
    (grid) => withoutSecrets(grid, wantedOf(grid), remarks.notes),
    withTargets,
    withLinkHeadings,
    (grid, catalog) => splitPolymorphic(grid, catalog, wantedOf(grid), remarks),
    withIds,
    withKeysAsIds,
  ];
  const sorted = tidy.grids.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  let grids = sorted;
  for (const step of steps) {
    const catalog = new Catalog(grids);
    grids = grids.flatMap((grid) => step(grid, catalog));
  }
  const changed = grids.filter((grid) => !sorted.includes(grid)).map(({ at }) => at.file);
  return { grids, changed: new Set([...tidy.changed, ...changed]), ...remarks };
}

/** Nothing, if no column is left. */
function withoutSecrets(grid: Grid, wanted: readonly string[], notes: string[]): Grid | [] {
  const isFlag = (cell: string): boolean => /^(|true|false|yes|no|[tfyn01])$/i.test(cell) || NULLS.has(cell);
  const isSecret = ({ heading, cells }: Column): boolean =>
    isSecretHeading(heading) &&
    !cells.every(isFlag) &&
    !wanted.some((name) => nameKey(name) === nameKey(heading));
  const secrets = grid.columns.filter(isSecret);
  if (secrets.length === 0) return grid;
  for (const { heading } of secrets) notes.push(`left out: ${grid.name}.${heading}, which holds secrets`);
  const rest = { ...grid, columns: grid.columns.filter((column) => !secrets.includes(column)) };
  if (rest.columns.length === 0) return [];
  if (!secrets.includes(idColumnOf(grid) as Column)) return rest;
  const [{ at, lines }] = secrets;
  return { ...rest, id: { heading: "their lines", at, lines, cells: lines.map((line) => `line${line}`) } };
}
