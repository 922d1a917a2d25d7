import type { ValueMeaning } from "@orebac/model";
import type { Body } from "../../acl/shapes/body.js";
import { ALLOWS, DENIES, NO, NOTHING, YES } from "../../acl/words/cells.js";
import { senseOf, spaced } from "../../acl/words/headings.js";
import { endsInId } from "../../names.js";

const PERMITS =
  /^((access|audit|effect)[ _-]?)?(granted|allow(ed)?|success(ful)?|succeeded|ok|pass(ed)?|accept(ed)?|authori[sz]ed)$/i;
const REFUSES =
  /^((access|permission)[ _-]?denied(exception)?|(explicit|implicit|effect)[ _-]?deny|reject(ed)?|refused|(un|not[ _-]?)(authori[sz]ed|allowed|permitted))$/i;
/** A sentence that has one of these tells of a denial. No sentence is taken for a permit. */
const DENYING_PHRASE = /(access|permission) (is |was )?denied|not authori[sz]ed/i;
/** Only in a column of decisions do these speak of access. */
const FAILS = /^(audit[ _-]?)?fail(ed|ure)?$|^no[ _-]?(access|perm|right)/i;
const UNDECIDED = /^(error|timeout|indeterminate|not[ _-]?(found|applicable))$/i;
const HTTP_STATUS = /^([1-5]\d\d)(?:\.0| [a-z -]+)?$/i;

const DECIDES =
  /\b(decision|verdict|effect|allowed|permitted|granted|authori[sz]ed|denied|rejected|refused|forbidden|unauthori[sz]ed)$/;
const MAY_DECIDE =
  /\b(status( code)?|result|outcome|success(ful)?|succeeded|ok|failed|failure|(http|response|error|result|return|exit) code|error)$|^(code|response|ergebnis|entscheidung|résultat|statut|resultado|estado|esito|resultaat|wynik|результат|結果|结果)$/;
/** Under these, a yes is a denial, and an empty cell a permit. */
const NEGATIVE =
  /\b(deny|denied|blocked|rejected|refused|forbidden|failed|failure|error( code)?|(not |un)(allowed|permitted|granted|authori[sz]ed|successful))$/;
const POSITIVE =
  /\b(decision|verdict|effect|allow(ed)?|permit(ted)?|granted|authori[sz]ed|success(ful)?|succeeded|ok)$/;

const ANY_DENIAL = new RegExp([DENIES, REFUSES, DENYING_PHRASE].map(({ source }) => source).join("|"), "i");

/** Whether a cell tells of a denial wherever it stands, also in a sentence. */
export function tellsOfDenial(cell: string): boolean {
  return ANY_DENIAL.test(cell);
}

/** Whether a yes under this heading permits, if that is clear. */
function isYesAPermit(heading: string, cell: string): boolean | undefined {
  const words = spaced(heading);
  if (senseOf(heading) === "denies" || NEGATIVE.test(words)) return false;
  if (senseOf(heading) === "allows" || POSITIVE.test(words)) return true;
  // Programs return 0 for success, and flags have it for failure.
  return /\b(result|outcome|status)$/.test(words) && !/^\d/.test(cell) ? true : undefined;
}

/** What a cell seems to mean under this heading. It has no meaning if its word is unknown, or could mean either. */
export function proposeMeaning(value: string, heading: string): ValueMeaning {
  const yesPermits = isYesAPermit(heading, value);
  if (YES.test(value) || NO.test(value))
    return yesPermits === undefined
      ? { value }
      : { value, meaning: YES.test(value) === yesPermits ? "permit" : "deny" };
  if (DENIES.test(value) || REFUSES.test(value) || FAILS.test(value)) return { value, meaning: "deny" };
  if (NOTHING.test(value)) return { value, meaning: yesPermits === false ? "permit" : "ignore" };
  if (ALLOWS.test(value) || PERMITS.test(value)) return { value, meaning: "permit" };
  if (UNDECIDED.test(value)) return { value, meaning: "ignore" };
  const status = HTTP_STATUS.exec(value)?.[1];
  if (status === "401" || status === "403") return { value, meaning: "deny" };
  // A redirect may lead to the result or to a login page. Only "not modified" shows that access was given.
  if (status) return { value, meaning: status[0] === "2" || status === "304" ? "permit" : "ignore" };
  const phrase = DENYING_PHRASE.exec(value)?.[0].toLowerCase();
  return phrase ? { value: `*${phrase}*`, isPattern: true, meaning: "deny" } : { value };
}

function namesDecision(heading: string): boolean {
  const sense = endsInId(heading) ? undefined : senseOf(heading);
  return DECIDES.test(spaced(heading)) || sense === "allows" || sense === "denies";
}

export function mayNameDecision(heading: string): boolean {
  return namesDecision(heading) || MAY_DECIDE.test(spaced(heading));
}

/** Those of the `free` columns that say how a request was decided. A plain decision goes before a status or an outcome. */
export function decisionColumns({ headings, columns }: Body, free: readonly number[]): number[] {
  const holdsOnly = (column: number, test: (cell: string) => boolean): boolean =>
    columns[column].filled.length > 0 && columns[column].filled.every(test);
  const isWord = (cell: string): boolean =>
    [ALLOWS, PERMITS, FAILS, DENIES, REFUSES].some((words) => words.test(cell));
  const isUnderstood = (column: number): boolean =>
    holdsOnly(column, (cell) => proposeMeaning(cell, headings[column]).meaning !== undefined);
  const holdsStatuses = (column: number): boolean =>
    holdsOnly(column, (cell) => HTTP_STATUS.test(cell)) &&
    columns[column].has("200") &&
    (2 * columns[column].values.length < columns[column].length ||
      columns[column].has("401") ||
      columns[column].has("403")) &&
    !/\b(id|user|resource|bytes|size|ms)\b/.test(spaced(headings[column]));
  // A column that only a denial fills, such as its reason, would leave every other row undecided.
  const canPermit = (column: number): boolean =>
    !columns[column].has("") ||
    columns[column].values.some((cell) => proposeMeaning(cell, headings[column]).meaning === "permit");
  const possible = free.filter((column) => mayNameDecision(headings[column]));
  const tiers = [
    free.filter((column) => namesDecision(headings[column])),
    free
      .filter((column) => holdsOnly(column, (cell) => ALLOWS.test(cell) || DENIES.test(cell)))
      .filter(canPermit),
    possible.filter(isUnderstood).filter(canPermit),
    free.filter((column) => holdsOnly(column, isWord) || holdsStatuses(column)).filter(canPermit),
    possible,
  ];
  return tiers.find((tier) => tier.length > 0) ?? [];
}
