import { counted, type Diagnostic, type GrantsReading } from "@orebac/model";
import { ALLOW, type Effect, type Entries, SIDES, VOID } from "../../acl/entries.js";
import { actionsIn } from "../../acl/naming/action-labels.js";
import type { Register } from "../../acl/naming/register.js";
import { DEFAULT_ACTION, meansNoAccess } from "../../acl/words/cells.js";
import { Coded } from "../../sheets/coded.js";
import { columnOf } from "../propose/qualifiers.js";
import { isBlank } from "../sample.js";
import { leftOutOf, summaryOf } from "../summary.js";
import { partiesIn } from "./names.js";
import type { Tally } from "./tally.js";

/** The decided requests of a log, as written. */
export interface Requests {
  readonly entries: Entries;
  /** By entry: how often it was logged, and its latest time or NaN. */
  readonly counts: readonly number[];
  readonly times: readonly number[];
  /** How many rows the log has, repeats included. */
  readonly rows: number;
}

/** `reading` is the whole one, and `warnings` are those so far. @throws InputError if the names are in doubt. */
export function requestsOf(
  tally: Tally,
  reading: GrantsReading,
  warnings: readonly Diagnostic[],
  register: Register,
): Requests {
  const { counter, sample } = tally;
  const { columns, lines, counts, times } = counter.rows;
  const { file } = sample.body;
  const named = actionsOf(tally, register);
  const marked = (reading.actionColumns?.columns ?? []).map(({ column, action }) => {
    const heading = sample.columns.headings[sample.columns.find(column)];
    return JSON.stringify([action ?? (heading || `column${column}`)]);
  });
  const lacksParty = (row: number): boolean =>
    SIDES.some((side) =>
      counter.slots[side].every((slots) => isBlank(columns[slots[slots.length - 1]].at(row))),
    );
  const lacksAction = (row: number): boolean =>
    (reading.isVerbatim ? isBlank : meansNoAccess)(named.cells.at(row));
  const effectAt = (row: number, slot: number): Effect => Number(columns[slot].at(row)) as Effect;

  const [rows, effects, action]: [number[], Effect[], Coded] = [[], [], new Coded()];
  const [incomplete, ignored]: number[][] = [[], []];
  const add = (row: number, name: string, effect: Effect): void => {
    if (effect === VOID) return;
    rows.push(row);
    effects.push(effect);
    action.push(name);
  };
  for (let row = 0; row < lines.length; row++) {
    const effect = effectAt(row, counter.effectSlot);
    const name = named.cells.at(row);
    if (lacksParty(row) || lacksAction(row)) incomplete.push(row);
    else if (effect === VOID) ignored.push(row);
    else if (marked.length === 0) add(row, reading.isVerbatim ? JSON.stringify([name]) : name, effect);
    // Where a decision stands beside the marks, they only say which actions were asked for.
    else
      for (const [i, markedName] of marked.entries()) {
        const mark = effectAt(row, counter.effectSlot + 1 + i);
        add(row, markedName, counter.effects.length === 0 ? mark : mark === ALLOW ? effect : VOID);
      }
  }

  const total = (some: readonly number[]): number => some.reduce((sum, row) => sum + counts[row], 0);
  const [subject, resource] = SIDES.map((side) => partiesIn(tally, side, rows, register));
  const used = { ...reading, subject: subject.source, resource: resource.source };
  const entries: Entries = {
    file,
    isLog: true,
    subject: subject.names,
    resource: resource.names,
    action,
    effects,
    lines: rows.map((row) => lines[row]),
    used,
    reading: summaryOf(tally, used, named.from),
    leftOut: leftOutOf(tally, used, total(ignored)),
    warnings: [
      ...warnings,
      ...incomplete.slice(0, 1).map((row) => ({
        message: `left out ${counted(total(incomplete), "row")} with no subject, resource or action, such as this`,
        at: { file, line: lines[row] },
      })),
    ],
  };
  return {
    entries,
    counts: rows.map((row) => counts[row]),
    times: rows.map((row) => times[row]),
    rows: [...counter.filtered, total([...lines.keys()])].reduce((sum, count) => sum + count),
  };
}

/** The action of each distinct row and, if those are ids in a table of permissions, the column that names them. */
function actionsOf(
  { counter, sample, proposal }: Tally,
  register: Register,
): { cells: Coded; from?: string } {
  const { columns, lines } = counter.rows;
  const alternatives = counter.slots.action;
  const nameAt = (row: number): string => {
    const slots = alternatives.find((each) => !isBlank(columns[each[each.length - 1]].at(row))) ?? [];
    return slots
      .map((slot) => columns[slot].at(row))
      .filter(Boolean)
      .join("/");
  };
  const cells = Coded.from(lines.length, alternatives.length === 0 ? () => DEFAULT_ACTION : nameAt);
  const heading = columnOf(proposal.reading.action?.[0].at(-1)) ?? "";
  return actionsIn({ ...sample.body, headings: [heading], columns: [cells], lines }, 0, register);
}
