import { counted, Problems, quote } from "@orebac/model";
import { wordsOf } from "../../names.js";
import { ALLOW, DENY, type Effect, placeOf, VOID } from "../entries.js";
import { ALLOWS, DENIES, LAPSED, LIVE, NO, NOTHING, YES } from "../words/cells.js";
import { type Sense, senseOf } from "../words/headings.js";
import { type Body, columnName } from "./body.js";

const ANSWERS: Record<Sense, { readonly yes: Effect; readonly no: Effect }> = {
  allows: { yes: ALLOW, no: DENY },
  denies: { yes: DENY, no: ALLOW },
  keeps: { yes: ALLOW, no: VOID },
  voids: { yes: VOID, no: ALLOW },
};

/** Where a date cannot be empty, systems write the first or last that they can hold. */
const NEVER =
  /^(000[01]-0|(1753|1900|1970)-01-01|1899-12-3|(2099|2[1-9]\d\d|[3-9]\d{3})-\d\d-|\d\d?[/.]\d\d?[/.](000[01]|9999)\b)/;

function effectOf(cell: string, sense: Sense): Effect | undefined {
  if (YES.test(cell)) return ANSWERS[sense].yes;
  if (NO.test(cell)) return ANSWERS[sense].no;
  if (sense === "voids" || sense === "denies") {
    if (NOTHING.test(cell) || NEVER.test(cell)) return ALLOW;
    if (/^\d+[-/.]\d+[-/.]\d|^\d{9,}$/.test(cell)) return ANSWERS[sense].yes;
  }
  if (sense !== "allows" && LAPSED.test(cell)) return VOID;
  if (ALLOWS.test(cell) || LIVE.test(cell)) return ALLOW;
  return DENIES.test(cell) ? DENY : undefined;
}

/**
 * What each row does, by its columns of effect, and which rows are left out.
 * @throws InputError for a cell that says neither yes nor no, with `advice`.
 */
export function effectsOf(
  body: Body,
  positions: readonly number[],
  advice: (column: number) => string,
): { effects: Uint8Array; leftOut: string[] } {
  const { headings, columns, lines } = body;
  const effects = new Uint8Array(lines.length).fill(ALLOW);
  const leftOut: string[] = [];
  const problems = new Problems();
  const apply = (column: number, byCode: readonly (Effect | undefined)[]): void => {
    let voided = 0;
    columns[column].codes.forEach((code, row) => {
      if (byCode[code] === ALLOW || effects[row] === VOID) return;
      effects[row] = byCode[code] ?? VOID;
      if (effects[row] === VOID) voided++;
    });
    if (voided > 0)
      leftOut.push(`${counted(voided, "row")} that ${columnName(body, column)} puts out of force`);
  };
  for (const column of positions) {
    const { values } = columns[column];
    const byCode = values.map((value) => effectOf(value, senseOf(headings[column]) ?? "allows"));
    for (const value of values.filter((_, code) => byCode[code] === undefined).slice(0, 3))
      problems.add(
        `expected allow or deny, or yes or no, not ${quote(value)}; ${advice(column)}`,
        placeOf(body, columns[column].rowOf(value)),
      );
    apply(column, byCode);
  }
  problems.throwIfAny();
  // Windows lists with a folder the entries that hold only for what is inside it.
  for (const [column, heading] of headings.entries())
    if (/^(propagation|inheritance)$/.test(wordsOf(heading)[0] ?? ""))
      apply(
        column,
        columns[column].values.map((value) => (/inherit[ _]?only|\bIO\b/i.test(value) ? VOID : ALLOW)),
      );
  return { effects, leftOut };
}
