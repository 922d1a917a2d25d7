import { printValueFilter } from "@orebac/grammar/internal";
import { counted, type GrantsReading, type NamePart, type NameSource, quote } from "@orebac/model";
import { DEFAULT_ACTION } from "../acl/words/cells.js";
import type { Outcomes } from "./apply/outcomes.js";
import type { Tally } from "./apply/tally.js";
import { freeColumns } from "./propose/propose.js";

const MAX_FIELDS_SHOWN = 20;

/** Which column is what, and what each value that occurs means. `labels` is the column of a table that names the actions. */
export function summaryOf(
  { counter, proposal, sample }: Tally,
  reading: GrantsReading,
  labels?: string,
): string {
  const { subject = [], resource = [], action, actionColumns, time = [] } = reading;
  const isThere = (part: NamePart): boolean =>
    "constant" in part || sample.columns.positionsOf(part.column).length > 0;
  const shown = (source: NameSource): string =>
    source
      .filter((parts) => isThere(parts[parts.length - 1]))
      .map((parts) => parts.filter(isThere).map(partShown).join(" + "))
      .join(" or ") || "in no column";
  const marked = actionColumns?.columns.map(({ column }) => quote(column)).join(" + ");
  const actionsAre = marked
    ? `marked under ${marked}${meaningsShown(counter.marks)}`
    : shown(action ?? [[{ constant: DEFAULT_ACTION }]]);
  const effects = counter.effects.map(
    ({ column, outcomes }) => `effect ${quote(column)}${meaningsShown(outcomes)}`,
  );
  return [
    `${proposal.known ? `a log of ${proposal.known.name}: ` : ""}subject ${shown(subject)}`,
    `resource ${shown(resource)}`,
    `action ${actionsAre}${labels ? ` by ${labels}` : ""}`,
    ...effects,
    ...(effects.length === 0 && !marked ? ["every row permitted"] : []),
    ...(time.length > 0 ? [`time ${time.map(quote).join(" + ")}`] : []),
  ].join(", ");
}

/** The columns and the rows that give no request. The fields of one object are named together. */
export function leftOutOf({ counter, sample }: Tally, reading: GrantsReading, ignoredRows: number): string[] {
  const { columns } = sample;
  const names = freeColumns({ ...reading, ignored: [] }, columns).map((position) => columns.nameOf(position));
  const gathered =
    names.length > MAX_FIELDS_SHOWN ? [...new Set(names.map((name) => name.replace(/\..*/, ".*")))] : names;
  const filtered = (reading.where ?? []).flatMap((filter, i) =>
    counter.filtered[i] > 0
      ? `${counted(counter.filtered[i], "row")} without ${printValueFilter(filter)}`
      : [],
  );
  return [
    ...gathered.map(quote),
    ...filtered,
    ...(ignoredRows > 0 ? [`${counted(ignoredRows, "row")} with an outcome to ignore`] : []),
  ];
}

function partShown(part: NamePart): string {
  if ("constant" in part) return `always ${quote(part.constant)}`;
  const { column, word, after, before } = part;
  return [
    quote(column),
    word && `word ${word}`,
    after && `after ${quote(after)}`,
    before && `before ${quote(before)}`,
  ]
    .filter(Boolean)
    .join(" ");
}

function meaningsShown({ seen }: Outcomes): string {
  const entries = [...seen].map(
    ({ value, isPattern, meaning }) => `${isPattern ? "like " : ""}${quote(value)}: ${meaning}`,
  );
  return entries.length > 0 ? ` (${entries.join(", ")})` : "";
}
