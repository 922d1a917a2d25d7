import { InputError, quote } from "@orebac/model";
import type { Positions } from "../acl-columns.js";
import { placeOf, SIDES } from "../entries.js";
import type { Register } from "../naming/register.js";
import { isTotal } from "../words/cells.js";
import { countRoles, POSSIBLE } from "../words/headings.js";
import type { Body } from "./body.js";

/** A database's null, a ditto mark, and the rule under a header. */
const NO_NAME = /^(NULL|\\N|["″〃]|:?-{2,}:?|={2,})$/;

/** Where no table lists the names, any row would pass for a grant. @throws InputError for one that is none. */
export function refuseStrayRows(
  body: Body,
  positions: Positions,
  register: Register,
  counts: (row: number) => boolean,
): void {
  const [subjects, resources] = SIDES.map((side) => body.columns[positions[side].at(-1) as number]);
  const isUnlisted = (name: string): boolean => register.guess(name).length === 0;
  const refuse = (
    cells: typeof subjects,
    name: string,
    fault: string,
    isStray: (row: number) => boolean,
  ): void => {
    const row = cells.codes.findIndex((_, i) => cells.at(i) === name && counts(i) && isStray(i));
    if (row >= 0) throw new InputError(fault, placeOf(body, row));
  };
  for (const cells of [subjects, resources])
    for (const name of cells.values.filter((each) => NO_NAME.test(each) && isUnlisted(each)))
      refuse(cells, name, `${quote(name)} is no name: fill it in, or remove the row`, () => true);
  for (const name of subjects.values.filter((each) => isTotal(each) && isUnlisted(each)))
    refuse(subjects, name, "this row looks like a total: remove it", (row) =>
      /^\d+$/.test(resources.at(row)),
    );

  const actions = body.columns[positions.action[0]];
  const isHeading = (cell: string): boolean => !/\d/.test(cell) && countRoles([cell], POSSIBLE) > 0;
  for (const name of actions?.values.filter((each) =>
    /^(permission|action|privilege|right|role)s?$/i.test(each),
  ) ?? [])
    refuse(
      actions,
      name,
      "this row looks like the header of another table: give each table its own file",
      (row) => [subjects, resources].every((cells) => isHeading(cells.at(row)) && isUnlisted(cells.at(row))),
    );
}
