import { ALLOW, DENY, type Effect, VOID } from "../acl/entries.js";
import type { Body } from "../acl/shapes/body.js";
import { ALLOWS, DENIES, NO, NOTHING, YES } from "../acl/words/cells.js";
import { senseOf } from "../acl/words/headings.js";
import { wordsOf } from "../names.js";

const PERMITS =
  /^((access|audit)[ _-]?)?(granted|allowed|success(ful)?|succeeded|ok|pass(ed)?|accept(ed)?|authori[sz]ed)$/i;
const REFUSES =
  /^((access|permission)[ _-]?denied(exception)?|(explicit|implicit)[ _-]?deny|reject(ed)?|refused|(un|not[ _-]?)(authori[sz]ed|allowed|permitted))$/i;
/** Only in a column of decisions do these speak of access. */
const FAILS = /^(audit[ _-]?)?fail(ed|ure)?$/i;
const UNDECIDED = /^(error|timeout|indeterminate|not[ _-]?(found|applicable))$/i;
const HTTP_STATUS = /^([1-5]\d\d)(?:\.0| [a-z -]+)?$/i;

const DECIDES =
  /\b(decision|verdict|effect|allowed|permitted|granted|authori[sz]ed|denied|rejected|refused|forbidden|unauthori[sz]ed)$/;
const MAY_DECIDE =
  /\b(status( code)?|result|outcome|success(ful)?|succeeded|ok|failed|failure|(http|response|error|result|return|exit) code|error)$|^(code|response)$/;
/** Under these, a yes is a denial, and an empty cell a permit. */
const NEGATIVE =
  /\b(denied|rejected|refused|forbidden|failed|failure|error( code)?|(not |un)(allowed|permitted|granted|authori[sz]ed))$/;

const spaced = (heading: string): string => wordsOf(heading).join(" ");

function isDenial(cell: string): boolean {
  return DENIES.test(cell) || REFUSES.test(cell);
}

/** Whether a cell outside the columns of decisions tells of a denial, also in a sentence. */
export function mayTellOfDenial(cell: string): boolean {
  return isDenial(cell) || /\b(access|permission) (is |was )?denied\b/i.test(cell);
}

/** What a cell under this heading says: `VOID` if nothing about access, and undefined if it is not understood. */
export function decisionOf(cell: string, heading = ""): Effect | undefined {
  const isNegative = senseOf(heading) === "denies" || NEGATIVE.test(spaced(heading));
  // Programs return 0 for success, and flags have it for failure.
  if (/^[01]$/.test(cell) && /\b(result|return|exit) code$/.test(spaced(heading))) return undefined;
  if (NO.test(cell)) return isNegative ? ALLOW : DENY;
  if (YES.test(cell)) return isNegative ? DENY : ALLOW;
  if (isDenial(cell) || FAILS.test(cell) || /^no[ _-]?(access|perm|right)/i.test(cell)) return DENY;
  if (NOTHING.test(cell)) return isNegative ? ALLOW : VOID;
  if (ALLOWS.test(cell) || PERMITS.test(cell)) return ALLOW;
  const status = HTTP_STATUS.exec(cell)?.[1];
  if (status === undefined) return UNDECIDED.test(cell) ? VOID : undefined;
  if (status === "401" || status === "403") return DENY;
  // A redirect may lead to the result or to a login page. Only "not modified" shows that access was given.
  return status[0] === "2" || status === "304" ? ALLOW : VOID;
}

function namesDecision(heading: string): boolean {
  return DECIDES.test(spaced(heading)) || senseOf(heading) === "allows" || senseOf(heading) === "denies";
}

export function mayNameDecision(heading: string): boolean {
  return namesDecision(heading) || MAY_DECIDE.test(spaced(heading));
}

/** Those of the `free` columns that say how a request was decided. A plain decision goes before a status or an outcome. */
export function decisionColumns({ headings, columns }: Body, free: readonly number[]): number[] {
  const holdsOnly = (column: number, test: (cell: string) => boolean): boolean =>
    columns[column].filled.length > 0 && columns[column].filled.every(test);
  const isWord = (cell: string): boolean =>
    ALLOWS.test(cell) || PERMITS.test(cell) || FAILS.test(cell) || isDenial(cell);
  const isUnderstood = (column: number): boolean =>
    holdsOnly(column, (cell) => decisionOf(cell, headings[column]) !== undefined);
  const holdsStatuses = (column: number): boolean =>
    holdsOnly(column, (cell) => HTTP_STATUS.test(cell)) &&
    columns[column].has("200") &&
    (2 * columns[column].values.length < columns[column].length ||
      columns[column].has("401") ||
      columns[column].has("403")) &&
    !/\b(id|user|resource|bytes|size|ms)$/.test(spaced(headings[column]));
  const possible = free.filter((column) => mayNameDecision(headings[column]));
  const tiers = [
    free.filter((column) => namesDecision(headings[column])),
    free.filter((column) => holdsOnly(column, (cell) => ALLOWS.test(cell) || DENIES.test(cell))),
    possible.filter(isUnderstood),
    free.filter((column) => holdsOnly(column, isWord) || holdsStatuses(column)),
    possible,
  ];
  return tiers.find((tier) => tier.length > 0) ?? [];
}
