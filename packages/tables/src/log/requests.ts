import { counted, type Diagnostic, Problems, quote } from "@orebac/model";
import { flagFor } from "../acl/acl-columns.js";
import { ALLOW, DENY, type Effect, type Entries, placeOf, SIDES, VOID } from "../acl/entries.js";
import type { Register } from "../acl/naming/register.js";
import { type Body, columnName } from "../acl/shapes/body.js";
import { actionsIn, readingOf } from "../acl/shapes/grant-rows.js";
import { namesIn } from "../acl/shapes/qualified-names.js";
import { DEFAULT_ACTION, meansNoAccess } from "../acl/words/cells.js";
import { namesRole, USUAL } from "../acl/words/headings.js";
import { Coded } from "../sheets/coded.js";
import { decisionOf } from "./decisions.js";
import { NO_EFFECT } from "./layout.js";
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

const MAX_SHOWN = 8;

/** @throws InputError for a decision that is not understood. */
export function requestsOf(tally: Tally, register: Register): Requests {
  const { body, layout, counts, times } = tally;
  const { positions, hasMarks, isNamed, time } = layout;
  const [subject, resource] = SIDES.map((side) => namesIn(body, positions[side], register, isNamed));
  const named = hasMarks ? undefined : actionsIn(body, positions.action[0], register);
  const decisions = positions.effect.map((column) => decisionsIn(body, column, body.headings[column]));
  const marks = (hasMarks ? positions.action : []).map((column) => ({
    action: JSON.stringify([markedAction(body, column, positions.action.length)]),
    decisionAt: decisionsIn(body, column, ""),
  }));
  const parties = SIDES.map((side) => body.columns[positions[side].at(-1) as number]);
  const isIncomplete = (row: number): boolean =>
    parties.some((column) => /^-?$/.test(column.at(row))) ||
    (named !== undefined && meansNoAccess(named.cells.at(row)));

  const [rows, effects, action]: [number[], Effect[], Coded] = [[], [], new Coded()];
  const [incomplete, silent]: number[][] = [[], []];
  const add = (row: number, name: string, effect: Effect): void => {
    if (effect === VOID) return;
    rows.push(row);
    effects.push(effect);
    action.push(name);
  };
  for (let row = 0; row < body.lines.length; row++) {
    const effect = decisions.length === 0 ? ALLOW : joined(decisions.map((decisionAt) => decisionAt(row)));
    if (isIncomplete(row)) incomplete.push(row);
    else if (effect === VOID) silent.push(row);
    else if (named) add(row, named.cells.at(row), effect);
    // Where a decision stands beside the marks, they only say which actions were asked for.
    else
      for (const mark of marks) {
        const marked = mark.decisionAt(row);
        add(row, mark.action, decisions.length === 0 ? marked : marked === ALLOW ? effect : VOID);
      }
  }

  const total = (some: readonly number[]): string =>
    counted(
      some.reduce((sum, row) => sum + counts[row], 0),
      "row",
    );
  const warnings: Diagnostic[] = incomplete.slice(0, 1).map((row) => ({
    message: `left out ${total(incomplete)} with no subject, resource or action, such as this`,
    at: placeOf(body, row),
  }));
  const examples = new Set(silent.map((row) => quote(body.columns[positions.effect[0]].at(row))));
  const further = layout.leftOut.map((column) => columnName(body, column));
  const picked = (cells: Coded): Coded => Coded.from(rows.length, (i) => cells.at(rows[i]));
  const entries: Entries = {
    file: body.file,
    isLog: true,
    subject: { ...subject, cells: picked(subject.cells) },
    resource: { ...resource, cells: picked(resource.cells) },
    action,
    effects,
    lines: rows.map((row) => body.lines[row]),
    reading: [
      readingOf(body, positions, hasMarks, named?.from),
      ...(decisions.length === 0 && !hasMarks ? ["every row permitted"] : []),
      ...(time.length > 0 ? [`time ${time.map((column) => columnName(body, column)).join(" + ")}`] : []),
    ].join(", "),
    flag: flagFor(positions, body.headings),
    leftOut: [
      ...further.slice(0, MAX_SHOWN),
      ...(further.length > MAX_SHOWN ? [counted(further.length - MAX_SHOWN, "more column")] : []),
      ...(silent.length > 0
        ? [`${total(silent)} with no decision (${[...examples].slice(0, MAX_SHOWN).join(", ")})`]
        : []),
    ],
    warnings: [...body.warnings, ...warnings],
  };
  return {
    entries,
    counts: rows.map((row) => counts[row]),
    times: rows.map((row) => times[row]),
    rows: counts.reduce((sum, count) => sum + count, 0),
  };
}

/** Of several columns' decisions on one row, a denial wins. */
function joined(effects: readonly Effect[]): Effect {
  if (effects.includes(DENY)) return DENY;
  return effects.includes(VOID) ? VOID : ALLOW;
}

function markedAction({ headings }: Body, column: number, marked: number): string {
  const heading = headings[column];
  if (marked === 1 && (heading === "" || namesRole(heading, "action", USUAL))) return DEFAULT_ACTION;
  return heading || `column${column + 1}`;
}

/** What a column says of each row. @throws InputError for a word that is not understood. */
function decisionsIn(body: Body, column: number, heading: string): (row: number) => Effect {
  const cells = body.columns[column];
  const byCode = cells.values.map((value) => decisionOf(value, heading));
  const problems = new Problems();
  for (const value of cells.values.filter((_, code) => byCode[code] === undefined).slice(0, 3))
    problems.add(
      `expected a decision under ${columnName(body, column)}, such as allow, deny, true, false, 200 or 403, not ${quote(value)}; ` +
        `--acl-columns names another column as effect=COL, or effect=${NO_EFFECT} if every row was permitted`,
      placeOf(body, cells.rowOf(value)),
    );
  problems.throwIfAny();
  return (row) => byCode[cells.codeAt(row)] as Effect;
}
