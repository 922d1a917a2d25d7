import { nameKey, tailKeysOf } from "../../names.js";
import type { Grid } from "../table.js";

/** Finds grids by name, in any case and number. */
export class Catalog {
  readonly grids: readonly Grid[];
  readonly #byKey: ReadonlyMap<string, Grid>;

  constructor(grids: readonly Grid[]) {
    this.grids = grids;
    this.#byKey = new Map(grids.map((grid) => [nameKey(grid.name), grid]));
  }

  named(name: string): Grid | undefined {
    return this.grids.find((grid) => grid.name === name) ?? this.#byKey.get(nameKey(name));
  }

  /** The one whose name a heading ends in, as `home_team_id` does in that of `teams`. */
  namedBy(heading: string): Grid | undefined {
    return tailKeysOf(heading)
      .map((key) => this.#byKey.get(key))
      .find(Boolean);
  }

  /** Those whose names end in this one, as `auth_user` does in `user`. */
  endingIn(name: string): Grid[] {
    const key = nameKey(name);
    return this.grids.filter((grid) => tailKeysOf(grid.name).includes(key));
  }
}
