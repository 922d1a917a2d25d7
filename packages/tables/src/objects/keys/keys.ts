import type { Grid } from "../table.js";
import type { TidyGrids } from "../tidy/tidy.js";
import { Catalog } from "./catalog.js";
import { withKeysAsIds, withLinkHeadings, withTargets } from "./foreign-keys.js";
import { type Remarks, splitPolymorphic } from "./polymorphic.js";
import { withIds } from "./row-ids.js";
import { withoutSecrets } from "./secret-columns.js";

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
