import { type GrantsReading, type NamePart, type NameSource, quote, type ValueMeaning } from "@orebac/model";
import { columnOf } from "../apply/grants/columns.js";
import { type Body, columnName } from "./shapes/body.js";

const MOST_SHOWN = 8;

/** A whole reading in a line, for the user. `from` is the column of a table that names the actions. */
export function summaryOf(body: Body, reading: GrantsReading, from?: string): string {
  const {
    shape,
    subject,
    resource,
    action,
    actionColumns,
    marks,
    effects = [],
    fillDown = [],
    period,
  } = reading;
  const named = (column: string): string => columnName(body, columnOf(body, column));
  const partOf = (part: NamePart): string => {
    if ("constant" in part) return `always ${quote(part.constant)}`;
    return `${(part.word ?? part.after ?? part.before) === undefined ? "" : "part of "}${named(part.column)}`;
  };
  const sourceOf = (source: NameSource = []): string =>
    source.map((parts) => parts.map(partOf).join(" + ")).join(" or ");
  const headed = actionColumns?.columns.map(({ column }) => named(column)).join(" + ");
  const [down, along] = resource ? ["resource", "subject"] : ["subject", "resource"];
  const parties =
    shape === "matrix"
      ? [`a matrix with a row for each ${down} and a column for each ${along}`]
      : [
          actionColumns?.hold === "subjects" ? `subjects under ${headed}` : `subject ${sourceOf(subject)}`,
          `resource ${sourceOf(resource)}`,
          actionColumns
            ? `action ${actionColumns.hold === "marks" ? `marked under ${headed}` : "their heading"}`
            : `action ${sourceOf(action)}${from ? ` by ${from}` : ""}`,
        ];
  return [
    ...parties,
    ...(marks ? [`marks (${valueMap(marks)})`] : []),
    ...effects.map(({ column, meanings }) => `effect ${named(column)} (${valueMap(meanings)})`),
    ...(fillDown.length > 0 ? [`with ${fillDown.map(named).join(" and ")} filled down`] : []),
    ...(period ? [`as of ${period.day}`] : []),
    ...(reading.isVerbatim ? ["with no wildcards"] : []),
  ].join(", ");
}

/** The values by their meanings, as in `permit: "GRANT"; deny: "DENY"`. */
function valueMap(meanings: readonly ValueMeaning<string>[]): string {
  const shown = ({ value, isPattern }: ValueMeaning<string>): string =>
    `${isPattern ? "like " : ""}${quote(value)}`;
  return [...new Set(meanings.map(({ meaning }) => meaning))]
    .map((meaning) => {
      const values = meanings.filter((each) => each.meaning === meaning);
      return `${meaning}: ${values.slice(0, MOST_SHOWN).map(shown).join(", ")}${values.length > MOST_SHOWN ? " …" : ""}`;
    })
    .join("; ");
}
