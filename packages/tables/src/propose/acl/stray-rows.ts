import { InputError, quote } from "@orebac/model";
import { placeOf, SIDES } from "../../acl/entries.js";
import type { Body } from "../../acl/shapes/body.js";
import { isTotal, meansNoAccess } from "../../acl/words/cells.js";
import { countRoles, POSSIBLE } from "../../acl/words/headings.js";
import { columnOf, referenceTo } from "../../apply/grants/columns.js";
import { finderOf } from "../../apply/grants/values.js";
import { mainColumns, type Proposal, type Setting } from "./proposal.js";

/** A database's null, a ditto mark, and the rule under a header. */
const NO_NAME = /^(NULL|\\N|["″〃]|:?-{2,}:?|={2,})$/;

/**
 * Where no table lists the names, any row would pass for a grant. One that is none is a doubt, with a filter for it.
 * @throws InputError for the header of a second table.
 */
export function filterStrayRows(body: Body, proposal: Proposal, { register }: Setting): void {
  const { reading } = proposal;
  if (reading.isVerbatim || SIDES.some((side) => (reading[side]?.length ?? 0) > 1)) return;
  const [[subject], [resource], [action]] = [reading.subject, reading.resource, reading.action].map(
    (source) => mainColumns(body, source),
  );
  const cell = (column: number | undefined, row: number): string | undefined =>
    column === undefined ? undefined : body.columns[column].at(row);
  const maps = (reading.effects ?? []).map(({ column, meanings }) => ({
    column: columnOf(body, column),
    find: finderOf(meanings),
  }));
  const counts = (row: number): boolean =>
    !meansNoAccess(cell(action, row) ?? "access") &&
    maps.every(({ column, find }) => find(body.columns[column].at(row))?.meaning !== "ignore");
  const isUnlisted = (name: string): boolean => register.guess(name).length === 0;
  /** The first row of each value that `looksStray`, where the row `isStray`. */
  const rowsOf = (
    column: number | undefined,
    looksStray: (name: string) => boolean,
    isStray: (row: number) => boolean = () => true,
  ): number[] => {
    if (column === undefined) return [];
    const cells = body.columns[column];
    const rowOf = (name: string): number =>
      cells.codes.findIndex((_, row) => cells.at(row) === name && counts(row) && isStray(row));
    return cells.values
      .filter(looksStray)
      .map(rowOf)
      .filter((row) => row >= 0);
  };
  const filter = (column: number, row: number, fault: string): void => {
    const value = body.columns[column].at(row);
    const added = { column: referenceTo(body, column), values: [{ value }], isNegated: true };
    proposal.reading = { ...proposal.reading, where: [...(proposal.reading.where ?? []), added] };
    const message = `${quote(value)} ${fault}: this reading passes over such rows`;
    proposal.doubts.push({ message, at: placeOf(body, row) });
  };

  for (const column of [subject, resource])
    for (const row of rowsOf(column, (name) => NO_NAME.test(name) && isUnlisted(name)))
      filter(column, row, "is no name");
  const first = subject ?? resource;
  const hasCount = (row: number): boolean =>
    subject === undefined || /^\d+$/.test(cell(resource, row) ?? "0");
  for (const row of rowsOf(first, (name) => isTotal(name) && isUnlisted(name), hasCount))
    filter(first, row, "looks like a total");

  const isHeading = (text = ""): boolean =>
    !/\d/.test(text) && countRoles([text], POSSIBLE) > 0 && isUnlisted(text);
  const [header] = rowsOf(
    action,
    (name) => /^(permission|action|privilege|right|role)s?$/i.test(name),
    (row) => isHeading(cell(subject, row)) && isHeading(cell(resource, row)),
  );
  if (header !== undefined)
    throw new InputError(
      "this row looks like the header of another table: give each table its own file",
      placeOf(body, header),
    );
}
