// What the columns of an ACL hold.
import type { Positions } from "../../acl/acl-columns.js";
import { isLiteral } from "../../acl/naming/lists.js";
import type { Register } from "../../acl/naming/register.js";
import type { Body } from "../../acl/shapes/body.js";
import { isVerb, namesRight } from "../../acl/words/actions.js";
import { isCommonAction, isGroupWord, isUserWord, markOf, NOTHING } from "../../acl/words/cells.js";
import { namesRole, USUAL } from "../../acl/words/headings.js";
import { saysAllow, saysDeny } from "../../acl/words/states.js";
import { endsInId, wordsOf } from "../../names.js";

/** How many of a column's values show what it holds. */
const SAMPLE = 50;
/** Yes, no and the empty cell. */
export const MOST_MARKS = 3;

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
export function saysEffect({ columns }: Body, column: number): boolean {
  const { filled } = columns[column];
  return (
    filled.length > 0 && filled.every((value) => !isLiteral(value) && (saysAllow(value) || saysDeny(value)))
  );
}

/** Whether a column is one action's, with a mark in the rows that have it. `R` may mark `read`. */
export function isActionColumn({ headings, columns }: Body, column: number): boolean {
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

/** `granted_on` is a date, or else the object. */
export function namesWhatIsGranted({ headings, columns }: Body, column: number): boolean {
  const { filled } = columns[column];
  const isDateless = (cell: string): boolean => !/\d\d/.test(cell) && !NOTHING.test(cell);
  return wordsOf(headings[column]).join(" ") === "granted on" && filled.some(isDateless);
}

/** Whether two columns name the same things, as a number and a full name do. It takes rows that repeat to show that. */
export function areTwins({ columns }: Body, one: number, other: number): boolean {
  const [a, b] = [columns[one], columns[other]];
  return one !== other && a.values.length < a.length && a.determines(b) && b.determines(a);
}
