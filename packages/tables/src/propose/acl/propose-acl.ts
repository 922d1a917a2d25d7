import {
  type Diagnostic,
  type GrantsReading,
  InputError,
  type NamePart,
  Problems,
  quote,
} from "@orebac/model";
import { flagFor } from "../../acl/acl-columns.js";
import { placeOf } from "../../acl/entries.js";
import { type Body, columnName } from "../../acl/shapes/body.js";
import { ROLES } from "../../acl/words/headings.js";
import { applyAcl } from "../../apply/grants/apply-acl.js";
import { findColumn } from "../../apply/grants/columns.js";
import { rowsRead } from "../../apply/grants/rows.js";
import { doubt } from "../../reading/doubt.js";
import { columnsUsedBy } from "../../reading/grants-overlay.js";
import { isVerbatim, settleActionWords } from "./action-words.js";
import { columnsToFillDown } from "./fill-down.js";
import { addEffect, placeFurtherColumns } from "./further-columns.js";
import { proposeMatrix } from "./matrix.js";
import { actionMarks, effectMeanings, matrixMarks } from "./meanings.js";
import { proposeParties, proposeSubjectColumns } from "./parties.js";
import { mainColumns, openIn, type Proposal, type Setting, sampled } from "./proposal.js";
import { filterStrayRows } from "./stray-rows.js";

/** Messages name no more columns than this. */
const MOST_LISTED = 40;

/**
 * The whole reading of an ACL's rows or matrix: what is stated, and the rest as the words and the tables show it.
 * @throws InputError if anything is in doubt, with the reading to complete.
 */
export function proposeAcl(
  given: Body,
  setting: Setting,
): { reading: GrantsReading; warnings: Diagnostic[] } {
  const { stated, register } = setting;
  requireColumns(given, stated);
  const fillDown = stated.fillDown ?? columnsToFillDown(given, register);
  const proposal: Proposal = { reading: { ...stated, fillDown }, doubts: [], warnings: [] };
  const body = rowsRead(given, proposal.reading);

  const across = proposeShape(body, proposal, setting);
  const roleDoubts = proposal.doubts.length;
  if (ROLES.every((role) => proposal.reading[role]?.length !== 0)) {
    proposal.reading = {
      ...proposal.reading,
      isVerbatim: stated.isVerbatim ?? (isVerbatim(body, proposal, setting) || undefined),
    };
    proposeMeanings(body, proposal, across, setting);
    placeFurtherColumns(body, proposal, across ?? [], setting);
    filterStrayRows(body, proposal, setting);
  }
  const { doubts, warnings } = proposal;
  const reading = { ...proposal.reading, hasHeader: stated.hasHeader ?? (body.hasHeader && undefined) };
  if (doubts.length === 0) return { reading, warnings };

  const [last] = doubts.slice(-1);
  const flag = doubts.length === roleDoubts ? triedFlag(given, reading) : undefined;
  const message = flag ? `${last.message}; if this is right, give ${flag}` : last.message;
  const seen = (column: number): string =>
    `${columnName(body, column)} holds ${sampled(body.columns[column].values)}`;
  const head = roleDoubts > 0 ? [...body.columns.keys()].slice(0, MOST_LISTED).map(seen) : [];
  throw new InputError([...doubts.slice(0, -1), ...doubt(message, last.at, reading, { head }).diagnostics]);
}

function requireColumns({ headings, hasHeader, at }: Body, stated: GrantsReading): void {
  const named = [...columnsUsedBy(stated), ...(stated.fillDown ?? []), ...(stated.ignored ?? [])];
  const lacking = named.filter((name) => findColumn(headings, name) < 0);
  const known = hasHeader
    ? `its headings are ${headings.slice(0, MOST_LISTED).map(quote).join(", ")}`
    : `it has ${headings.length} and no header`;
  if (lacking.length > 0)
    throw new InputError(`the ACL has no column ${lacking.map(quote).join(" or ")}: ${known}`, at);
  const [subject, resource] = [stated.subject, stated.resource].map((source) => JSON.stringify(source));
  if (subject !== undefined && subject === resource)
    throw new InputError("one column of the ACL is named twice", at);
}

/** Gives the reading its shape and its parties. For a matrix, it returns the columns across. */
function proposeShape(body: Body, proposal: Proposal, setting: Setting): number[] | undefined {
  const { shape, subject, resource, actionColumns } = setting.stated;
  const isOpen = shape === undefined && !(subject && resource) && !actionColumns;
  const hasSubjectColumns = isOpen && proposeSubjectColumns(body, proposal, setting);
  const across =
    shape === "matrix" || (isOpen && !hasSubjectColumns) ? proposeMatrix(body, proposal, setting) : undefined;
  if (across) return across;
  proposal.reading = { ...proposal.reading, shape: "rows" };
  if (!hasSubjectColumns) proposeParties(body, proposal, setting);
  return undefined;
}

/** Gives a meaning to each mark, to each value of the stated effects, and to each action that may be none. */
function proposeMeanings(
  body: Body,
  proposal: Proposal,
  across: readonly number[] | undefined,
  setting: Setting,
): void {
  const { action, actionColumns } = proposal.reading;
  const actions = mainColumns(body, action);
  settleActionWords(body, proposal, setting);
  for (const { column: name, meanings } of setting.stated.effects ?? []) {
    const column = findColumn(body.headings, name);
    const isSettled =
      actions.includes(column) && !proposal.reading.effects?.some((each) => each.meanings === meanings);
    if (!isSettled) addEffect(body, proposal, column, effectMeanings(body, column, meanings));
  }
  if (!across && actionColumns?.hold !== "marks") return;
  const marked =
    across ?? actionColumns?.columns.map(({ column }) => findColumn(body.headings, column)) ?? [];
  const marks = across
    ? matrixMarks(body, across, actions.length === 0, setting)
    : actionMarks(body, marked, setting);
  proposal.reading = { ...proposal.reading, marks };
  const open = openIn(marks);
  const holder = marked.find((column) => body.columns[column].has(open[0]));
  if (holder === undefined) return;
  proposal.doubts.push({
    message: `${sampled(open)} may give access, or mean no access: for each "?", write permit, deny or ignore${across ? ', or "actions" if the cell names what it gives' : ""}`,
    at: placeOf(body, body.columns[holder].rowOf(open[0])),
  });
}

/** The flag that says a guess at the columns, if the guess can be applied and a flag can say it. */
function triedFlag(body: Body, reading: GrantsReading): string | undefined {
  const { subject = [], resource = [], action = [], actionColumns, effects = [] } = reading;
  if (subject.length !== 1 || resource.length !== 1 || actionColumns?.hold === "subjects") return undefined;
  if (!new Problems().attempt(() => applyAcl(body, reading))) return undefined;
  const positionsOf = (parts: readonly NamePart[]): number[] =>
    parts.flatMap((part) => ("column" in part ? findColumn(body.headings, part.column) : []));
  const positions = {
    subject: positionsOf(subject[0]),
    resource: positionsOf(resource[0]),
    action: positionsOf(actionColumns?.columns ?? action.flat()),
    effect: positionsOf(effects),
  };
  return flagFor(positions, body.headings);
}
