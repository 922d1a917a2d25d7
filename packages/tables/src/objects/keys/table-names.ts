import { nameKey, stemOf, wordsOf } from "../../names.js";
import type { Grid } from "../table.js";

/** Whether `name` is the table's, or is so without a prefix, as `user` is for `auth_user`. */
export function isCalled({ name: own }: Grid, name: string): boolean {
  const words = wordsOf(own);
  const key = nameKey(name);
  return words.some((_, i) => nameKey(words.slice(i).join("_")) === key);
}

/** The table of just this name, in any case and number. */
export function gridNamed(name: string, grids: readonly Grid[]): Grid | undefined {
  const key = nameKey(name);
  return grids.find((grid) => grid.name === name) ?? grids.find((grid) => nameKey(grid.name) === key);
}

/** The ends of a heading, the longest first: `home_team` and `team` for `home_team_id`. */
export function tailsOf(heading: string): string[] {
  const stem = stemOf(heading);
  return stem.map((_, i) => stem.slice(i).join("_"));
}

/** The table that a heading ends in the name of. */
export function gridNamedBy(heading: string, grids: readonly Grid[]): Grid | undefined {
  return tailsOf(heading)
    .map((tail) => gridNamed(tail, grids))
    .find(Boolean);
}
