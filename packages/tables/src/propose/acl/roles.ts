import { InputError } from "@orebac/model";
import type { Positions } from "../../acl/acl-columns.js";
import { SIDES } from "../../acl/entries.js";
import { isLiteral } from "../../acl/naming/lists.js";
import type { Register } from "../../acl/naming/register.js";
import { type Body, columnName, isRowNumber } from "../../acl/shapes/body.js";
import { headsAction, isVerb, namesRight } from "../../acl/words/actions.js";
import {
  isCommonAction,
  isGroupWord,
  isUserWord,
  listsCommonActions,
  markOf,
  NOTHING,
} from "../../acl/words/cells.js";
import {
  CERTAIN,
  countRoles,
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
} from "../../acl/words/headings.js";
import { saysAllow, saysDeny, withholds } from "../../acl/words/states.js";
import { endsInId, wordsOf } from "../../names.js";

/** How many of a column's values show what it holds. */
const SAMPLE = 50;
/** Yes, no and the empty cell. */
const MOST_MARKS = 3;

/** What the values of a column are, as shares of a sample. */
export interface Holding {
  readonly known: number;
  readonly users: number;
  readonly principals: number;
  readonly actions: number;
}

export function holdingOf(values: readonly string[], register: Register): Holding {
  const sample = values.slice(0, SAMPLE);
  const classes = sample.map((value) => register.guess(value).map((object) => register.classOf(object)));
  const share = (count: number): number => count / Math.max(1, sample.length);
  const among = (test: (name: string) => boolean): number =>
    share(classes.filter((names) => names.some(test)).length);
  // Where no class has a word for people, its name may be another language's, or its rows may have addresses.
  const hasUsers = register.sources.some(({ className }) => isUserWord(className));
  const isPeople = (name: string): boolean =>
    isUserWord(name) ||
    (!hasUsers &&
      (namesRole(name.replace(/(en|s)$/, ""), "subject", USUAL) ||
        register.sources.some(
          ({ className, columns }) =>
            className === name && columns.some(({ cells }) => /^\S+@\S+\.\w+$/.test(cells[0])),
        )));
  return {
    known: among(() => true),
    users: among(isPeople),
    principals: among((name) => isPeople(name) || isGroupWord(name)),
    actions: share(sample.filter((value) => isCommonAction(value) || namesRight(value)).length),
  };
}

/** Whether a column says allow or deny, whatever its heading. */
function saysEffect({ columns }: Body, column: number): boolean {
  const { filled } = columns[column];
  return (
    filled.length > 0 && filled.every((value) => !isLiteral(value) && (saysAllow(value) || saysDeny(value)))
  );
}

/** Whether a column is one action's, with a mark in the rows that have it. `R` may mark `read`. */
function isActionColumn({ headings, columns }: Body, column: number): boolean {
  const heading = headings[column].toLowerCase();
  const isMark = (value: string): boolean =>
    markOf(value) !== undefined || heading.startsWith(value.toLowerCase());
  return heading !== "" && !endsInId(headings[column]) && columns[column].values.every(isMark);
}

/** Whether each action has a column of its own, with a mark in it. */
export function marksActions(body: Body, { action }: Pick<Positions, "action">): boolean {
  return action.length > 1 || action.some((column) => holdsMarks(body, column));
}

/** Under a heading such as `permission`, `1` or `x` alone is the name of an action. */
function holdsMarks(body: Body, column: number): boolean {
  const { values } = body.columns[column];
  const heading = body.headings[column];
  if (body.hasHeader && !namesRole(heading, "action", USUAL))
    return (
      isActionColumn(body, column) ||
      (isVerb(heading) && values.length <= MOST_MARKS && !values.some(namesRight))
    );
  const isWord = (value: string): boolean => /^(yes|true|allow(ed)?)$/i.test(value) || markOf(value) === "no";
  return values.every(markOf) && values.some(isWord) && values.some((value) => markOf(value) === "yes");
}

/** The likeliest columns, of which a side has none if nothing fits it, and why they are only a guess. */
interface Guess {
  readonly roles: Positions;
  readonly doubt?: string;
}

/** Finds among the `open` columns those of the roles that are not `settled`. */
export function guessRoles(
  body: Body,
  register: Register,
  open: readonly number[],
  settled: ReadonlySet<Role>,
): Guess {
  const view = {
    ...body,
    headings: open.map((i) => body.headings[i]),
    columns: open.map((i) => body.columns[i]),
  };
  const guess = guessAmong(view, register, settled);
  const { roles, doubt } = guess.doubt ? guess : checked(view, guess.roles, register);
  const [subject, resource, action] = ROLES.map((role) => roles[role].map((i) => open[i]));
  return { roles: { subject, resource, action, effect: [] }, doubt };
}

function guessAmong(body: Body, register: Register, settled: ReadonlySet<Role>): Guess {
  const holdings = new Map<number, Holding>();
  const holding = (column: number): Holding => {
    if (!holdings.has(column)) holdings.set(column, holdingOf(body.columns[column].filled, register));
    return holdings.get(column) as Holding;
  };
  if (body.hasHeader) return byHeader(body, holding, settled);
  if (settled.size === 0) return byPosition(body, holding);
  const free = [...body.columns.keys()].filter((column) => !saysEffect(body, column));
  const [subject, resource, action] = ROLES.map((role) => (settled.has(role) ? [] : free.splice(0, 1)));
  return { roles: { subject, resource, action, effect: [] } };
}

/** Doubts the readings into which a small or sparse matrix falls, when no table tells what its headings are. */
function checked(body: Body, roles: Positions, register: Register): Guess {
  const { columns, headings, lines } = body;
  if (lines.length === 0) return { roles };
  if (
    roles.action.length > 0 &&
    roles.action.every((column) =>
      columns[column].values.every((cell) =>
        namesRole(headings[column], "action", CERTAIN) ? cell === "" : NOTHING.test(cell),
      ),
    )
  )
    return {
      roles: { ...roles, action: [] },
      doubt: "what seems to hold the actions is empty in every row, so there may be none",
    };
  const isUnknown = (cell: string): boolean => register.guess(cell).length === 0;
  const isMark = (cell: string): boolean =>
    markOf(cell) !== undefined && !/^\d/.test(cell) && isUnknown(cell);
  const isAction = (cell: string): boolean => (cell === "-" || listsCommonActions(cell)) && isUnknown(cell);
  for (const side of SIDES) {
    const [column] = roles[side];
    if (column === undefined || namesRole(headings[column], side, POSSIBLE)) continue;
    const { values } = columns[column];
    if (values.every(isMark) || (side === "subject" && body.hasHeader && values.some(isAction)))
      return {
        roles: { ...roles, [side]: [] },
        doubt: `${columnName(body, column)} seems to hold marks or actions, and not the ${side}s`,
      };
  }
  const [[subject], [resource]] = [roles.subject, roles.resource];
  const mayBeMatrix =
    body.hasHeader &&
    columns.length >= ROLES.length &&
    subject !== undefined &&
    resource !== undefined &&
    columns[subject].values.length === lines.length &&
    countRoles(
      headings.filter((_, i) => i !== subject),
      POSSIBLE,
    ) === 0 &&
    !namesWhatIsGranted(body, resource) &&
    columns[resource].values.every(isUnknown);
  return {
    roles,
    doubt: mayBeMatrix ? "each subject has one row, so this may be a matrix (shape: matrix)" : undefined,
  };
}

/** `granted_on` is a date, or else the object. */
function namesWhatIsGranted({ headings, columns }: Body, column: number): boolean {
  const { filled } = columns[column];
  const isDateless = (cell: string): boolean => !/\d\d/.test(cell) && !NOTHING.test(cell);
  return wordsOf(headings[column]).join(" ") === "granted on" && filled.some(isDateless);
}

function byHeader(body: Body, holding: (column: number) => Holding, settled: ReadonlySet<Role>): Guess {
  const { headings, columns } = body;
  const found: Positions = { subject: [], resource: [], action: [], effect: [] };
  const has = (role: Role): boolean => settled.has(role) || found[role].length > 0;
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
    const fitting = has(role)
      ? []
      : [...free].filter((column) => !decides(column) && !withholds(headings[column]) && fits(column));
    const filled = fitting.filter((column) => columns[column].filled.length > 0);
    if (fitting.length === 0 || (mustBeAlone && filled.length > 1)) return;
    const ranked =
      filled.length === 0 ? fitting : filled.sort((a, b) => isBetter(b, role) - isBetter(a, role));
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
  // Under several verbs, a few unknown words are marks in another language.
  const verbs = [...free].filter(
    (column) =>
      isVerb(headings[column]) && columns[column].values.length <= MOST_MARKS && holding(column).known === 0,
  );
  if (!has("action") && verbs.length > 1 && verbs.some((column) => !isActionColumn(body, column))) {
    found.action = verbs;
    for (const column of verbs) free.delete(column);
  }
  give("subject", (column) => isPlain(column) && holding(column).principals > 0.5, true);
  byWords(POSSIBLE);
  if (has("subject")) give("resource", (column) => isPlain(column) && holding(column).known > 0.5, true);
  give("action", (column) => isPlain(column) && holding(column).actions > 0.5, true);
  const hasActionColumns = (): boolean => [...free].some((column) => isMarked(column) && !decides(column));
  // `user,invoice,action`: the one column that is left must be the one that is missing.
  if (has("subject")) give("resource", (column) => isPlain(column) && !isActionColumn(body, column), true);
  if (has("resource")) give("subject", (column) => isPlain(column) && !isActionColumn(body, column), true);
  // In `user,permission`, the permissions are all that there is to have.
  if (!has("resource") && ![...free].some(isPlain)) [found.resource, found.action] = [found.action, []];
  // Among further columns, one that is empty is no sign of missing actions.
  const isIdle = (column: number): boolean =>
    columns[column].filled.length === 0 && columns.length > ROLES.length;
  const couldBeAction = (column: number): boolean =>
    !isIdle(column) &&
    isPlain(column) &&
    !isPlace(headings[column]) &&
    !namesRole(headings[column], "resource", POSSIBLE) &&
    !isAttribute(headings[column]) &&
    !columns[column].filled.some((value) => markOf(value) === "yes" || /^\d+[-/.]\d|\b\d{4,}\b/.test(value));
  if (has("subject") && has("resource") && !hasActionColumns()) give("action", couldBeAction, true);

  if (!has("action"))
    found.action = [...free].filter(
      (column) =>
        isActionColumn(body, column) &&
        (!isIdle(column) || headsAction(headings[column])) &&
        !senseOf(headings[column]) &&
        !withholds(headings[column]) &&
        !isRemark(headings[column]) &&
        !mayLimit(headings[column]) &&
        !/^(is|has) |type$/.test(wordsOf(headings[column]).join(" ")),
    );
  found.effect = [...free].filter((column) => decides(column) && !found.action.includes(column));
  for (const side of SIDES)
    found[side] = found[side].map((column) => betterName(body, column, free, holding));
  const missing = SIDES.filter((side) => !has(side));
  if (missing.length === 0) return { roles: found };

  // The guess goes by how many of a column's values the tables hold, and by position only if there is no other choice.
  const spare = [...free].filter((column) => !decides(column) && !isActionColumn(body, column));
  const take = (score: (column: number) => number, fits: (column: number) => boolean): number[] => {
    const [best] = spare.filter(fits).sort((a, b) => score(b) - score(a));
    return best === undefined ? [] : spare.splice(spare.indexOf(best), 1);
  };
  const mayName = (column: number): boolean =>
    !isRemark(headings[column]) &&
    (columns[column].values.length > 1 || holding(column).actions > 0.5 || body.lines.length < 3);
  const isForced = spare.filter(mayName).length <= ROLES.filter((role) => !has(role)).length;
  const fitsSide = (column: number): boolean => holding(column).known > 0.5 || (isForced && mayName(column));
  if (!has("subject")) found.subject = take((i) => holding(i).principals + holding(i).known, fitsSide);
  // A person's name or department says who the subject is, and not what they may use.
  const describesSubject = (column: number): boolean =>
    found.subject.some(
      (own) => columns[own].values.length < columns[own].length && columns[own].determines(columns[column]),
    );
  if (!has("resource"))
    found.resource = take(
      (i) => holding(i).known - holding(i).principals - Number(describesSubject(i)),
      fitsSide,
    );
  if (!has("action"))
    found.action = take(
      (i) => holding(i).actions,
      (i) => couldBeAction(i) && holding(i).principals <= 0.5,
    );
  return {
    roles: found,
    doubt: `this line looks like a header, but does not say which column is the ${missing.join(" or the ")} (name them by number if the line is a grant)`,
  };
}

/** A column that the tables hold replaces one that they do not, if the two are other names for the same things. */
function betterName(
  body: Body,
  column: number,
  free: Set<number>,
  holding: (column: number) => Holding,
): number {
  if (free.size === 0 || holding(column).known > 0.5 || body.columns[column].values.length < 3) return column;
  return [...free].find((other) => holding(other).known > 0.5 && areTwins(body, column, other)) ?? column;
}

/** Whether two columns name the same things, as a number and a full name do. It takes rows that repeat to show that. */
export function areTwins({ columns }: Body, one: number, other: number): boolean {
  const [a, b] = [columns[one], columns[other]];
  return one !== other && a.values.length < a.length && a.determines(b) && b.determines(a);
}

function byPosition(body: Body, holding: (column: number) => Holding): Guess {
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
    return {
      roles: found,
      doubt:
        "expected 3 cells (subject, resource, action); with more columns, a header must name those three",
    };

  const [first, second] = [holding(left), holding(left + 1)];
  const third = hasAction ? holding(left + 2) : undefined;
  const isActionSecond =
    third && (third.known > 0.5 ? second.known === 0 : second.actions > 0.5 && third.actions === 0);
  const actionSecond = { ...found, resource: [left + 2], action: [left + 1] };
  if (isActionSecond && third.known > 0.5) return { roles: actionSecond };
  if (isActionSecond)
    return {
      roles: actionSecond,
      doubt: `there is no header, and ${columnName(body, left + 1)} seems to hold the actions`,
    };
  if (second.users === 1 && first.principals === 0 && first.known > 0.5)
    return {
      roles: { ...found, subject: [left + 1], resource: [left] },
      doubt: `there is no header, and the users are in ${columnName(body, left + 1)}`,
    };
  return { roles: found };
}
