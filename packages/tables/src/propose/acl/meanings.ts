import type { MarkMeaning, Meaning, ValueMeaning } from "@orebac/model";
import { actionLists, isLiteral } from "../../acl/naming/lists.js";
import type { Body } from "../../acl/shapes/body.js";
import { namesRight } from "../../acl/words/actions.js";
import { LAPSED, LIVE, markOf, NO, NOTHING, YES } from "../../acl/words/cells.js";
import { isNote, type Sense, senseOf } from "../../acl/words/headings.js";
import { deniedIn, saysAllow, saysDeny, saysEnded } from "../../acl/words/states.js";
import { daysIn, isNoDay } from "../../apply/grants/days.js";
import { wordsOf } from "../../names.js";
import { completed, type Setting } from "./proposal.js";

const ANSWERS: Record<Sense, { readonly yes: Meaning; readonly no: Meaning }> = {
  allows: { yes: "permit", no: "deny" },
  denies: { yes: "deny", no: "permit" },
  keeps: { yes: "permit", no: "ignore" },
  voids: { yes: "ignore", no: "permit" },
};

/** Where a date cannot be empty, systems also write the last that they can hold. */
const NEVER = /^((2099|2[1-9]\d\d|[3-9]\d{3})-\d\d-|\d\d?[/.]\d\d?[/.](000[01]|9999)\b)/;
/** These headings ask no question, so 0 and 1 under them are codes, of which either may be the good one. */
const CODED = /^(effect|decision|status|state)$/i;

export function isDate(cell: string): boolean {
  return daysIn(cell).some(Boolean) || /^\d{1,2}[-/. ](\d{1,2}|\p{L}{3,9})[-/. ]\d\d/u.test(cell);
}

/** Windows lists with a folder the entries that hold only for what is inside it. */
export function isInheritOnly(heading: string, cell: string): boolean {
  return (
    /^(propagation|inheritance)$/.test(wordsOf(heading)[0] ?? "") && /inherit[ _]?only|\bIO\b/i.test(cell)
  );
}

/** What a cell says of its row, if the words leave no doubt. Yes and no say nothing under an unknown heading. */
function meaningOf(cell: string, heading: string): Meaning | undefined {
  const sense = senseOf(heading);
  const isCode = /^\d/.test(cell) && CODED.test(heading);
  if (YES.test(cell) || NO.test(cell))
    return sense && !isCode ? ANSWERS[sense][YES.test(cell) ? "yes" : "no"] : undefined;
  if (sense === "voids" || sense === "denies") {
    if (NOTHING.test(cell) || isNoDay(cell) || NEVER.test(cell)) return "permit";
    if (isDate(cell)) return ANSWERS[sense].yes;
  }
  if (isNote(heading) && cell === "") return "permit";
  if (isNote(heading) && saysEnded(cell)) return "ignore";
  if (LAPSED.test(cell) && (sense !== "allows" || !saysDeny(cell))) return "ignore";
  if (saysAllow(cell) || LIVE.test(cell)) return "permit";
  return saysDeny(cell) ? "deny" : undefined;
}

/** The meaning of each value of a column of effect. Those that no word list settles are left open. */
export function effectMeanings(
  { headings, columns }: Body,
  column: number,
  stated: readonly ValueMeaning[] = [],
): ValueMeaning[] {
  const [heading, { values }] = [headings[column], columns[column]];
  if (values.some((cell) => isInheritOnly(heading, cell)))
    return completed(stated, values, (cell) => (isInheritOnly(heading, cell) ? "ignore" : "permit"));
  const meanings = completed(stated, values, (cell) => meaningOf(cell, heading));
  // Tomorrow's export has other dates, so they go by their form.
  const isDated = (each: ValueMeaning): boolean =>
    !stated.includes(each) && isDate(each.value) && each.meaning !== undefined && each.meaning !== "permit";
  const dated = meanings.filter(isDated);
  const forms = new Set(dated.map(({ value }) => `${value.slice(0, 10).replace(/\d/g, "?")}*`));
  return [
    ...meanings.filter((each) => !isDated(each)),
    ...[...forms].map((value) => ({ value, isPattern: true, meaning: dated[0].meaning })),
  ];
}

const MARKS = { yes: "permit", no: "ignore", deny: "deny" } as const;

/** What a mark means beside the other `cells`. An X is a tick, unless something else may be the tick. */
function markAmong(cells: readonly string[]): (cell: string) => Meaning | undefined {
  const isCross = (cell: string): boolean => /^x$/i.test(cell);
  const hasOtherTick = cells.some((cell) => /^[✓✔☑✅√o○◯]\uFE0F?$/iu.test(cell));
  const hasNo = cells.some((cell) => markOf(cell) === "no");
  const hasRival = hasOtherTick || (!hasNo && cells.some((cell) => !isCross(cell) && markOf(cell) === "yes"));
  return (cell) => {
    const mark = isCross(cell) && hasRival ? undefined : markOf(cell);
    return mark && MARKS[mark];
  };
}

/** The meaning of each mark in columns that stand for actions. `R` may mark `read`. */
export function actionMarks(
  body: Body,
  columns: readonly number[],
  { stated }: Setting,
): ValueMeaning<MarkMeaning>[] {
  const cells = cellsIn(body, columns);
  const markIn = markAmong(cells);
  const isInitial = (cell: string): boolean =>
    columns.every(
      (column) =>
        !body.columns[column].has(cell) || body.headings[column].toLowerCase().startsWith(cell.toLowerCase()),
    );
  const meaningOf = (cell: string): Meaning | undefined =>
    markIn(cell) ?? (isInitial(cell) ? "permit" : undefined);
  return completed<MarkMeaning>(stated.marks ?? [], cells, meaningOf);
}

/** The meaning of each cell of a matrix: a mark, or actions if the words, the tables or the policy show that. */
export function matrixMarks(
  body: Body,
  across: readonly number[],
  mayNameActions: boolean,
  { stated, policy }: Setting,
): ValueMeaning<MarkMeaning>[] {
  const cells = cellsIn(body, across);
  const markIn = markAmong(cells);
  const lists = new Map(actionLists(cells).map((list, i) => [cells[i], list]));
  // What stands in a list beside others is an action, since a cell that gives nothing has no more to say.
  const listed = [...lists.values()].filter((list) => list.length > 1).flat();
  const known = new Set([...listed, ...(policy?.rules ?? []).flatMap(({ actions }) => actions)]);
  const isLetters = (cell: string): boolean => /^(?=.*[a-z])[rwxcmudf/-]{1,7}$/i.test(cell);
  const hasLetters = cells.some((cell) => /^c?[rw][rwxcud/-]*$/i.test(cell));
  const isAction = (text: string): boolean =>
    namesRight(text) ||
    (hasLetters && isLetters(text)) ||
    (known.has(text) && !markOf(text) && !LAPSED.test(text) && deniedIn(text) === undefined);
  const hasLevels = cells.some((cell) => /^-?\d+$/.test(cell) && !markOf(cell));
  const meaningOf = (cell: string): MarkMeaning | undefined => {
    const list = lists.get(cell) ?? [];
    if (mayNameActions && cell !== "" && (isLiteral(cell) || (list.length > 0 && list.every(isAction))))
      return "actions";
    return hasLevels && cell === "1" ? undefined : markIn(cell);
  };
  // A matrix that gives nothing has been misread, as where F stands for full access.
  const givesNothing = cells.every((cell) => meaningOf(cell) === "ignore");
  return completed(stated.marks ?? [], cells, (cell) =>
    givesNothing && /^[fn]$/i.test(cell) ? undefined : meaningOf(cell),
  );
}

function cellsIn(body: Body, columns: readonly number[]): string[] {
  return [...new Set(columns.flatMap((column) => body.columns[column].values))];
}
