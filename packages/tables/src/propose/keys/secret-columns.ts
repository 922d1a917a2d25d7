import { nameKey } from "../../names.js";
import { holdsSecrets, isSecretHeading } from "../../secrets.js";
import { leftOut, type Remark } from "../remarks.js";
import { type Column, type Grid, idColumnOf, isUnique, keyColumn } from "../table.js";

/** The grid without its secrets, other than those that fill a `wanted` field. Nothing, if no column is left. */
export function withoutSecrets(grid: Grid, wanted: readonly string[], remarks: Remark[]): Grid | [] {
  const isWanted = ({ heading }: Column): boolean =>
    wanted.some((name) => nameKey(name) === nameKey(heading));
  const secrets = grid.columns.filter((column) => holdsSecrets(column, grid.name) && !isWanted(column));
  if (secrets.length === 0) return grid;
  for (const { heading } of secrets) remarks.push(leftOut(grid.name, heading, "holds secrets"));
  const rest = { ...grid, columns: grid.columns.filter((column) => !secrets.includes(column)) };
  if (rest.columns.length === 0) return [];
  if (grid.id) return rest;

  // A secret may have been all that told the rows apart. Elsewhere, a repeated id is still an error.
  const id = idColumnOf(grid);
  const keepsId = id && !secrets.includes(id) && (isUnique(id) || !isSecretHeading(grid.name));
  if (keepsId || grid.schema?.primaryKey?.every((key) => rest.columns.some(({ heading }) => heading === key)))
    return rest;
  return { ...rest, id: keyColumn(grid, []) };
}
