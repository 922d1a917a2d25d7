import { type Diagnostic, InputError, quote } from "@orebac/model";
import { nameKey } from "../../names.js";
import { flagFor, type Positions } from "../acl-columns.js";
import { placeOf, SIDES, type Side } from "../entries.js";
import type { Register } from "../naming/register.js";
import { DENIES, isGroupWord, isUserWord, NOTHING } from "../words/cells.js";
import {
  identifiesPerson,
  isAttribute,
  isPersonal,
  isPlace,
  isRemark,
  mayLimit,
  namesPart,
  namesRole,
  senseOf,
  typedSide,
  USUAL,
} from "../words/headings.js";
import { deniedIn, tellsOfEnd, withholds } from "../words/states.js";
import { type Body, columnName, isRowNumber } from "./body.js";
import { saysEffect } from "./roles.js";

export interface Layout {
  readonly positions: Positions;
  readonly leftOut: readonly number[];
  readonly warnings: readonly Diagnostic[];
}

const unusedColumns = ({ columns }: Body, positions: Positions): number[] => {
  const used = Object.values(positions).flat();
  return [...columns.keys()].filter((column) => !used.includes(column) && columns[column].filled.length > 0);
};

const isDenial = (cell: string): boolean => DENIES.test(cell) || deniedIn(cell) === "";

/** SQL Server writes G, W and D for grant, grant with the option and deny; NFS writes A and D. */
const mayAbbreviateDenial = (values: readonly string[]): boolean =>
  values.includes("D") && values.every((value) => /^[ADGRW]$/.test(value));

function hasColumnOfStanding({ headings }: Body, { effect }: Positions): boolean {
  return effect.some((column) => /^(voids|keeps)$/.test(senseOf(headings[column]) ?? ""));
}

/**
 * Decides what the columns with no role are: part of a name, or harmless. Leaving out any other could grant too much.
 * @throws InputError for such a column.
 */
export function placeFurtherColumns(body: Body, found: Positions, register: Register): Layout {
  const { headings, columns } = body;
  const qualifiers: Record<Side, number[]> = { subject: [], resource: [] };
  const leftOut: number[] = [];
  const doubtful: number[] = [];
  const describes = (column: number, side: Side): boolean =>
    columns[found[side][0]].determines(columns[column]);
  const isInTable = (heading: string): boolean =>
    register.sources.some((source) =>
      source.columns.some((each) => nameKey(each.heading) === nameKey(heading)),
    );
  const areSubjectsListed = (): boolean =>
    columns[found.subject[0]].filled.some((name) => register.guess(name).length > 0);
  // In a short file, such a column may follow from the resource by chance, and so pass for a description.
  const mayNarrow = (column: number): boolean => {
    const heading = headings[column];
    const partsNamesakes = identifiesPerson(heading) && !describes(column, "subject") && !areSubjectsListed();
    return partsNamesakes || namesPart(heading) || (tellsOfEnd(heading) && !hasColumnOfStanding(body, found));
  };

  for (const column of unusedColumns(body, found)) {
    const heading = headings[column];
    const values = columns[column].filled;
    if (heading === "" && !isRowNumber(body, column)) throw strayCell(body, column, found);
    const typed = typedSide(heading);
    const isPrincipalType = values.every((value) => isUserWord(value) || isGroupWord(value));
    const repeatsName = SIDES.some((side) => namesRole(heading, side, USUAL) && describes(column, side));
    const mayDescribe = isAttribute(heading) || isInTable(heading);
    if (values.every((value) => NOTHING.test(value))) leftOut.push(column);
    else if (values.some(isDenial) || mayAbbreviateDenial(values) || mayLimit(heading) || mayNarrow(column))
      doubtful.push(column);
    else if (typed)
      qualifiers[typed === "either" ? (isPrincipalType ? "subject" : "resource") : typed].push(column);
    else if (isRemark(heading)) leftOut.push(column);
    else if (isPlace(heading)) qualifiers.resource.push(column);
    else if (repeatsName || (mayDescribe && describes(column, "resource"))) leftOut.push(column);
    else if ((isPersonal(heading) || isInTable(heading)) && describes(column, "subject"))
      leftOut.push(column);
    else doubtful.push(column);
  }
  const positions = {
    ...found,
    subject: [...qualifiers.subject, ...found.subject],
    resource: [...qualifiers.resource, ...found.resource],
  };
  if (doubtful.length > 0)
    throw new InputError(doubtful.map((column) => doubtAbout(body, column, positions)));
  return { positions, leftOut, warnings: [] };
}

/**
 * The user has named the columns that matter, so the others are left out.
 * @throws InputError if one of them denies, since its rows would then grant.
 */
export function leaveOutOthers(body: Body, positions: Positions): Layout {
  const { headings, columns, at } = body;
  const leftOut = unusedColumns(body, positions);
  const denies = (column: number): boolean =>
    saysEffect(body, column) && columns[column].values.some((value) => DENIES.test(value));
  const withEffect = (column: number): string =>
    flagFor({ ...positions, effect: [...positions.effect, column] }, headings);
  for (const column of leftOut.filter(denies))
    throw new InputError(
      `${columnName(body, column)} holds denials, which would become grants: give ${withEffect(column)}`,
      at,
    );
  const warnings = leftOut
    .filter((column) => senseOf(headings[column]) && columns[column].values.length > 1)
    .map((column) => ({
      message: `${columnName(body, column)} is left out, so every row grants; to heed it, give ${withEffect(column)}`,
      at,
    }));
  return { positions, leftOut, warnings };
}

function doubtAbout(body: Body, column: number, positions: Positions): Diagnostic {
  const { headings, columns } = body;
  const denial = columns[column].values.find(isDenial);
  const asPart = flagFor({ ...positions, resource: [column, ...positions.resource] }, headings);
  const mayBePart =
    denial === undefined && ![mayLimit, withholds, tellsOfEnd].some((test) => test(headings[column]));
  return {
    message:
      `column ${quote(headings[column])} may limit the grants. If every row holds, leave it out with ` +
      `${flagFor(positions, headings)}; if not, remove the other rows first` +
      (mayBePart ? `. If it is part of the resource's name, give ${asPart}` : ""),
    at: denial === undefined ? body.at : placeOf(body, columns[column].rowOf(denial)),
  };
}

function strayCell(body: Body, column: number, positions: Positions): InputError {
  const [stray] = body.columns[column].filled;
  return new InputError(
    `expected ${column} cells, but ${quote(stray)} follows: put quotes around text with a delimiter, ` +
      `or leave the column out with ${flagFor(positions, body.headings)}`,
    placeOf(body, body.columns[column].rowOf(stray)),
  );
}
