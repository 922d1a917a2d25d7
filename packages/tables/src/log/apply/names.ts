import { printNameSource } from "@orebac/grammar/internal";
import { type NamePart, type NameSource, quote } from "@orebac/model";
import type { Names, Side } from "../../acl/entries.js";
import type { Register } from "../../acl/naming/register.js";
import type { Body } from "../../acl/shapes/body.js";
import { namesIn } from "../../acl/shapes/qualified-names.js";
import { doubt } from "../../reading/doubt.js";
import { Coded } from "../../sheets/coded.js";
import { plainHeading, shareHeld, shareOf } from "../propose/pieces.js";
import { columnOf } from "../propose/qualifiers.js";
import { holdsResources } from "../propose/words.js";
import { isBlank } from "../sample.js";
import type { Tally } from "./tally.js";

/** The heading of a qualifier whose values are classes. */
const TYPE_HEADING = "type";

/**
 * The subjects or the resources of these distinct rows, and their source without the qualifiers that turned out idle.
 * @throws InputError if a qualifier tells apart what the tables take for one object.
 */
export function partiesIn(
  tally: Tally,
  side: Side,
  rows: readonly number[],
  register: Register,
): { names: Names; source: NameSource } {
  const { columns } = tally.counter.rows;
  const alternatives = tally.proposal.reading[side].map((parts, i) => {
    const slots = tally.counter.slots[side][i];
    const own = rows.filter((row) => !isBlank(columns[slots[slots.length - 1]].at(row)));
    const cells = slots.map((slot) => Coded.from(own.length, (k) => columns[slot].at(own[k])));
    return { own, ...qualified(tally, side, parts, cells, own, register) };
  });
  const source = alternatives.map(({ parts }) => parts);
  const [first, ...others] = alternatives.filter(({ own }) => own.length > 0);
  if (others.length === 0) return { names: (first ?? alternatives[0]).names, source };
  const nameOf = new Map(
    alternatives.flatMap(({ own, names }) => own.map((row, k) => [row, names.cells.at(k)] as const)),
  );
  return { names: { cells: Coded.from(rows.length, (k) => nameOf.get(rows[k]) as string) }, source };
}

function qualified(
  tally: Tally,
  side: Side,
  parts: readonly NamePart[],
  columns: readonly Coded[],
  rows: readonly number[],
  register: Register,
): { names: Names; parts: readonly NamePart[] } {
  const { sample, proposal, counter } = tally;
  const last = parts.length - 1;
  const headingOf = (part: NamePart): string =>
    "column" in part
      ? plainHeading(sample.columns.headings[sample.columns.find(part.column)] ?? part.column)
      : "";
  const isType = (i: number): boolean =>
    i < last &&
    !holdsResources(headingOf(parts[i])) &&
    shareOf(columns[i].filled, (value) => register.classesCalled(value).length > 0) > 0;
  const body: Body = {
    ...sample.body,
    headings: parts.map((part, i) => (isType(i) ? TYPE_HEADING : headingOf(part))),
    columns,
    lines: rows.map((row) => counter.rows.lines[row]),
  };
  const all = [...parts.keys()];
  const tentative = all.filter(
    (i) => i < last && proposal.tentative.includes(columnOf(parts[i]) ?? "") && !isType(i),
  );
  const telling = tentative.filter((i) => !columns[last].determines(columns[i]));
  const idle = tentative.filter((i) => !telling.includes(i));
  const keeping = (some: readonly number[]): { names: Names; parts: NamePart[] } => {
    const kept = all.filter((i) => !idle.includes(i) || some.includes(i));
    return { names: namesIn(body, kept, register, true), parts: kept.map((i) => parts[i]) };
  };
  const lean = keeping([]);
  const isListed = ({ names }: { names: Names }): boolean =>
    !names.parts && shareHeld(names.cells.filled, register) > 0.5;
  if (tentative.length === 0 || isListed(lean)) return lean;
  // The tables may have the names in full, though the log alone could do with less.
  const fuller = [...idle.map((i) => [i]), idle].map(keeping).find(isListed);
  if (fuller || telling.length === 0 || shareHeld(columns[last].filled, register) <= 0.5)
    return fuller ?? lean;
  const column = columnOf(parts[telling[0]]) as string;
  throw doubt(
    `${quote(column)} tells apart ${side}s that the tables have under one name`,
    sample.body.at,
    { ...tally.reading, [side]: [] },
    {
      head: [
        `Give the table a column with its values. Or, if it does not matter, write: ${side}: ${printNameSource([[parts[last]]])}, ignore ${printNameSource([[{ column }]])}`,
      ],
    },
  );
}
