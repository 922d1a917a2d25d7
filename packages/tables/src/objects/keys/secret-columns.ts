import { nameKey } from "../../names.js";
import { isSecretHeading } from "../../secrets.js";
import { type Column, type Grid, idColumnOf, isNoValue, isUnique } from "../table.js";

/** The grid without its secrets, other than those that fill a `wanted` field. Nothing, if no column is left. */
export function withoutSecrets(grid: Grid, wanted: readonly string[], notes: string[]): Grid | [] {
  const isWanted = ({ heading }: Column): boolean =>
    wanted.some((name) => nameKey(name) === nameKey(heading));
  const secrets = grid.columns.filter((column) => holdsSecrets(column, grid) && !isWanted(column));
  if (secrets.length === 0) return grid;
  for (const { heading } of secrets) notes.push(`left out: ${grid.name}.${heading}, which holds secrets`);
  const rest = { ...grid, columns: grid.columns.filter((column) => !secrets.includes(column)) };
  if (rest.columns.length === 0) return [];

  // A secret may have been all that told the rows apart. Elsewhere, a repeated id is still an error.
  const id = idColumnOf(grid);
  const keepsId = id && !secrets.includes(id) && (isUnique(id) || !isSecretHeading(grid.name));
  if (keepsId || grid.schema?.primaryKey?.every((key) => rest.columns.some(({ heading }) => heading === key)))
    return rest;
  const [{ at, lines }] = secrets;
  return { ...rest, id: { heading: "their lines", at, lines, cells: lines.map((line) => `line${line}`) } };
}

/** By its heading, or by its table's name too, as `api_tokens.key` does. A column of flags holds none. */
function holdsSecrets(column: Column, { name }: Grid): boolean {
  const { heading, cells } = column;
  const isFlag = (cell: string): boolean =>
    /^(true|false|yes|no|[tfyn01])$/i.test(cell) || isNoValue(cell, column);
  const isContent = /^(key|value|hash|digest|code)$/i.test(heading) && isSecretHeading(name);
  return (isContent || isSecretHeading(heading)) && !cells.every(isFlag);
}
