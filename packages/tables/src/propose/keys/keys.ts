import { findColumn } from "../../sheets/shelf.js";
import type { Setting } from "../habits.js";
import type { Remark } from "../remarks.js";
import { fieldsStatedFor, statementOnTable } from "../stated.js";
import { type Grid, keyColumn } from "../table.js";
import { Catalog } from "./catalog.js";
import { withKeysAsIds, withLinkHeadings, withTargets } from "./foreign-keys.js";
import { splitPolymorphic } from "./polymorphic.js";
import { withDeclaredIds, withIds } from "./row-ids.js";
import { withoutSecrets } from "./secret-columns.js";

/** Changes one grid, in the light of all. */
export type KeyStep = (grid: Grid, catalog: Catalog, remarks: Remark[]) => Grid | [];

/** The tables of an application without its secrets, and with each of its keys as one column of ids. */
export function settleKeys(
  tidy: readonly Grid[],
  setting: Setting,
  remarks: Remark[],
  further: readonly KeyStep[] = [],
): Grid[] {
  const wantedOf = (grid: Grid): string[] => fieldsStatedFor(grid.sheet, setting);
  const steps: KeyStep[] = [
    (grid) => withStatedKey(grid, setting),
    (grid) => withoutSecrets(grid, wantedOf(grid), remarks),
    withTargets,
    (grid, catalog) => withStatedTargets(grid, catalog, setting),
    withLinkHeadings,
    withDeclaredIds,
    (grid, catalog) => splitPolymorphic(grid, catalog, wantedOf(grid), remarks),
    withIds,
    withKeysAsIds,
    ...further,
  ];
  let grids = tidy.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  for (const step of steps) {
    const catalog = new Catalog(grids);
    grids = grids.flatMap((grid) => step(grid, catalog, remarks));
  }
  return grids;
}

function withStatedTargets(grid: Grid, catalog: Catalog, { references }: Setting): Grid {
  const columns = grid.columns.map((column) => {
    const target = catalog.named(references?.get(`${grid.name}.${column.heading}`) ?? "");
    return references && target && !column.isForeignKey ? { ...column, target: target.name } : column;
  });
  return references ? { ...grid, columns } : grid;
}

function withStatedKey(grid: Grid, setting: Setting): Grid {
  const statement = statementOnTable(grid.sheet, setting);
  const { key, isNumbered } = statement?.source ?? {};
  if (!key) return grid;
  const id = keyColumn(grid, key, isNumbered, statement?.at);
  const isPlain = key.length === 1 && !isNumbered;
  const own = isPlain ? findColumn(grid.columns, key[0]) : undefined;
  const isReference = grid.schema?.foreignKeys?.some(({ columns }) => columns.includes(key[0]));
  return { ...grid, id: own && !isReference ? own : id };
}
