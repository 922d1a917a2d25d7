import { InputError } from "@orebac/model";
import { endsInId, wordsOf } from "../../names.js";
import { flagFor, type Positions } from "../acl-columns.js";
import { SIDES } from "../entries.js";
import type { Register } from "../naming/register.js";
import {
  ALLOWS,
  DENIES,
  isCommonAction,
  isGroupWord,
  isUserWord,
  listsCommonActions,
  markOf,
  NOTHING,
} from "../words/cells.js";
import {
  CERTAIN,
  isAttribute,
  isPlace,
  isRemark,
  mayLimit,
  namesRole,
  POSSIBLE,
  ROLES,
  type Role,
  senseOf,
  typedSide,
  USUAL,
} from "../words/headings.js";
import { withholds } from "../words/states.js";
import { type Body, columnName, isRowNumber } from "./body.js";

/** How many of a column's values show what it holds. */
const SAMPLE = 50;

/** What the values of a column are, as shares of a sample. */
interface Holding {
  readonly known: number;
  readonly users: number;
  readonly principals: number;
  readonly actions: number;
}

function holdingOf(values: readonly string[], register: Register): Holding {
  const sample = values.slice(0, SAMPLE);
  const classes = sample.map((value) => register.guess(value).map((object) => register.classOf(object)));
  const share = (count: number): number => count / Math.max(1, sample.length);
  const among = (test: (name: string) => boolean): number =>
    share(classes.filter((names) => names.some(test)).length);
  return {
    known: among(() => true),
    users: among(isUserWord),
    principals: among((name) => isUserWord(name) || isGroupWord(name)),
    actions: share(sample.filter(isCommonAction).length),
  };
}

/** Whether a column says allow or deny, whatever its heading. */
export function saysEffect({ columns }: Body, column: number): boolean {
  const { filled } = columns[column];
  return filled.length > 0 && filled.every((value) => ALLOWS.test(value) || DENIES.test(value));
}

/** Whether a column is one action's, with a mark in the rows that have it. `R` may mark `read`. */
export function isActionColumn({ headings, columns }: Body, column: number): boolean {
  const heading = headings[column].toLowerCase();
  const isMark = (value: string): boolean =>
    markOf(value) !== undefined || heading.startsWith(value.toLowerCase());
  return heading !== "" && !endsInId(headings[column]) && columns[column].values.every(isMark);
}

/** The error for columns that cannot be told apart, with the flag that says the likeliest reading. */
export function refusal(body: Body, cause: string, guess: Positions): InputError {
  const taken = Object.values(guess).flat();
  const free = [...body.columns.keys()].filter(
    (column) => !taken.includes(column) && !isRowNumber(body, column),
  );
  const filled = { ...guess };
  for (const role of ROLES) if (filled[role].length === 0) filled[role] = free.splice(0, 1);
  return new InputError(`${cause}; if this is right, give ${flagFor(filled, body.headings)}`, body.at);
}

/** Finds the columns of subjects, resources and actions. @throws InputError if that is in doubt. */
export function rolesOf(body: Body, register: Register): Positions {
  const holdings = new Map<number, Holding>();
  const holding = (column: number): Holding => {
    if (!holdings.has(column)) holdings.set(column, holdingOf(body.columns[column].filled, register));
    return holdings.get(column) as Holding;
  };
  return body.hasHeader ? byHeader(body, holding) : byPosition(body, holding);
}

/** Refuses the readings into which a small or sparse matrix falls, when no table tells what its headings are. */
export function requirePlausible(body: Body, roles: Positions, register: Register): void {
  const { columns, headings, lines } = body;
  if (lines.length === 0) return;
  if (
    roles.action.length > 0 &&
    roles.action.every((column) => columns[column].values.every((cell) => NOTHING.test(cell)))
  ) {
    const flag = flagFor({ ...roles, action: [] }, headings);
    throw new InputError(
      `what seems to hold the actions is empty in every row; if there are none, give ${flag}`,
      body.at,
    );
  }
  const isUnknown = (cell: string): boolean => register.guess(cell).length === 0;
  const isMark = (cell: string): boolean =>
    markOf(cell) !== undefined && !/^\d/.test(cell) && isUnknown(cell);
  const isAction = (cell: string): boolean => (cell === "-" || listsCommonActions(cell)) && isUnknown(cell);
  for (const side of SIDES) {
    const [column] = roles[side];
    if (namesRole(headings[column], side, POSSIBLE)) continue;
    const { values } = columns[column];
    if (values.every(isMark) || (side === "subject" && body.hasHeader && values.some(isAction)))
      throw refusal(
        body,
        `${columnName(body, column)} seems to hold marks or actions, and not the ${side}s`,
        roles,
      );
  }
}

/** `granted_on` is a date, or else the object. */
function namesWhatIsGranted({ headings, columns }: Body, column: number): boolean {
  const { filled } = columns[column];
  const isDateless = (cell: string): boolean => !/\d\d/.test(cell) && !NOTHING.test(cell);
  return wordsOf(headings[column]).join(" ") === "granted on" && filled.some(isDateless);
}

function byHeader(body: Body, holding: (column: number) => Holding): Positions {
  const { headings, columns } = body;
  const found: Positions = { subject: [], resource: [], action: [], effect: [] };
  const isMarked = (column: number): boolean =>
    body.lines.length > 0 &&
    isActionColumn(body, column) &&
    columns[column].values.some((value) => !/^(1|x)$/i.test(value));
  const decides = (column: number): boolean =>
    senseOf(headings[column]) !== undefined || saysEffect(body, column);
  const free = new Set(
    [...columns.keys()].filter((column) => headings[column] !== "" && !isRowNumber(body, column)),
  );
  const give = (role: Role, fits: (column: number) => boolean, mustBeAlone: boolean): void => {
    const fitting =
      found[role].length > 0
        ? []
        : [...free].filter((column) => !decides(column) && !withholds(headings[column]) && fits(column));
    if (fitting.length === 0 || (mustBeAlone && fitting.length > 1)) return;
    const ranked =
      fitting.length === 1 ? fitting : fitting.sort((a, b) => isBetter(b, role) - isBetter(a, role));
    found[role] = [ranked[0]];
    free.delete(ranked[0]);
  };
  /** Of two columns for one role, the one that names known objects wins, and then the one that tells more apart. */
  const isBetter = (column: number, role: Role): number =>
    role === "action"
      ? holding(column).actions
      : holding(column).known + columns[column].values.length / (10 * body.lines.length + 1);
  const byWords = (sureness: number): void => {
    for (const role of ROLES) {
      const isNamed = (column: number): boolean => namesRole(headings[column], role, sureness);
      give(role, (column) => isNamed(column) && (sureness === CERTAIN || !isMarked(column)), false);
    }
  };
  const isPlain = (column: number): boolean =>
    (!isRemark(headings[column]) || namesWhatIsGranted(body, column)) &&
    !mayLimit(headings[column]) &&
    !typedSide(headings[column]) &&
    !isMarked(column);

  byWords(CERTAIN);
  byWords(USUAL);
  give("subject", (column) => isPlain(column) && holding(column).principals > 0.5, true);
  byWords(POSSIBLE);
  if (found.subject.length > 0)
    give("resource", (column) => isPlain(column) && holding(column).known > 0.5, true);
  give("action", (column) => isPlain(column) && holding(column).actions > 0.5, true);
  const hasActionColumns = (): boolean => [...free].some((column) => isMarked(column) && !decides(column));
  // `user,invoice,action`: the one column that is left must be the one that is missing.
  if (found.subject.length > 0)
    give("resource", (column) => isPlain(column) && !isActionColumn(body, column), true);
  if (found.resource.length > 0)
    give("subject", (column) => isPlain(column) && !isActionColumn(body, column), true);
  // In `user,permission`, the permissions are all that there is to have.
  if (found.resource.length === 0 && ![...free].some(isPlain))
    [found.resource, found.action] = [found.action, []];
  const couldBeAction = (column: number): boolean =>
    isPlain(column) &&
    !isPlace(headings[column]) &&
    !isAttribute(headings[column]) &&
    !columns[column].filled.some((value) => markOf(value) === "yes" || /^\d+[-/.]\d|\b\d{4,}\b/.test(value));
  if (found.subject.length > 0 && found.resource.length > 0 && !hasActionColumns())
    give("action", couldBeAction, true);

  if (found.action.length === 0)
    found.action = [...free].filter(
      (column) =>
        isActionColumn(body, column) &&
        !senseOf(headings[column]) &&
        !withholds(headings[column]) &&
        !isRemark(headings[column]) &&
        !mayLimit(headings[column]) &&
        !/^(is|has) |type$/.test(wordsOf(headings[column]).join(" ")),
    );
  found.effect = [...free].filter((column) => decides(column) && !found.action.includes(column));
  const missing = (["subject", "resource"] as const).filter((role) => found[role].length === 0);
  if (missing.length === 0) return found;
  const byNumber = "(name them by number if the line is a grant)";
  throw refusal(
    body,
    `this line looks like a header, but does not say which column is the ${missing.join(" or the ")} ${byNumber}`,
    found,
  );
}

function byPosition(body: Body, holding: (column: number) => Holding): Positions {
  const left = body.columns.findIndex(({ filled }) => filled.length > 0);
  const width = body.columns.slice(left).filter((column) => column.at(0) !== "").length;
  const last = left + width - 1;
  const effect = width > 2 && saysEffect(body, last) ? [last] : [];
  const hasAction = width - effect.length > 2;
  const found: Positions = {
    subject: [left],
    resource: [left + 1],
    action: hasAction ? [left + 2] : [],
    effect,
  };
  if (width < 2)
    throw new InputError("expected a row for each grant, with a subject, a resource and an action", body.at);
  if (width - effect.length > 3)
    throw refusal(
      body,
      "expected 3 cells (subject, resource, action); with more columns, a header must name those three",
      found,
    );

  const [first, second] = [holding(left), holding(left + 1)];
  const third = hasAction ? holding(left + 2) : undefined;
  const isActionSecond =
    third && (third.known > 0.5 ? second.known === 0 : second.actions > 0.5 && third.actions === 0);
  if (isActionSecond && third.known > 0.5) return { ...found, resource: [left + 2], action: [left + 1] };
  if (isActionSecond)
    throw refusal(body, `there is no header, and ${columnName(body, left + 1)} seems to hold the actions`, {
      ...found,
      resource: [left + 2],
      action: [left + 1],
    });
  if (second.users === 1 && first.principals === 0 && first.known > 0.5)
    throw refusal(body, `there is no header, and the users are in ${columnName(body, left + 1)}`, {
      ...found,
      subject: [left + 1],
      resource: [left],
    });
  return found;
}
