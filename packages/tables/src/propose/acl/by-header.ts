// Gives the columns of an ACL their roles, by their headings first and then by what they hold.
import type { Positions } from "../../acl/acl-columns.js";
import { SIDES } from "../../acl/entries.js";
import { type Body, isRowNumber } from "../../acl/shapes/body.js";
import { headsAction, isVerb } from "../../acl/words/actions.js";
import { markOf } from "../../acl/words/cells.js";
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
} from "../../acl/words/headings.js";
import { withholds } from "../../acl/words/states.js";
import { wordsOf } from "../../names.js";
import {
  areTwins,
  type Holding,
  isActionColumn,
  MOST_MARKS,
  namesWhatIsGranted,
  saysEffect,
} from "./holdings.js";

/** The likeliest columns, of which a side has none if nothing fits it, and why they are only a guess. */
export interface Guess {
  readonly roles: Positions;
  readonly doubt?: string;
}

export function byHeader(
  body: Body,
  holding: (column: number) => Holding,
  settled: ReadonlySet<Role>,
): Guess {
  return new Casting(body, holding, settled).guess();
}

/** The columns that have a role so far, and those that are still free. */
class Casting {
  readonly #body: Body;
  readonly #holding: (column: number) => Holding;
  readonly #settled: ReadonlySet<Role>;
  readonly #found: Positions = { subject: [], resource: [], action: [], effect: [] };
  readonly #free: Set<number>;

  constructor(body: Body, holding: (column: number) => Holding, settled: ReadonlySet<Role>) {
    this.#body = body;
    this.#holding = holding;
    this.#settled = settled;
    this.#free = new Set(
      [...body.columns.keys()].filter((column) => body.headings[column] !== "" && !isRowNumber(body, column)),
    );
  }

  /** The surest evidence comes first, and a role that is given stays. */
  guess(): Guess {
    const roles = this.#found;
    this.#byWords(CERTAIN);
    this.#byWords(USUAL);
    this.#byVerbs();
    this.#byValues("subject", "principals");
    this.#byWords(POSSIBLE);
    if (this.#has("subject")) this.#byValues("resource", "known");
    this.#byValues("action", "actions");
    this.#byElimination();
    if (!this.#has("action")) roles.action = [...this.#free].filter((i) => standsForAction(this.#body, i));
    for (const side of SIDES) roles[side] = roles[side].map((column) => this.#betterName(column));
    const missing = SIDES.filter((side) => !this.#has(side));
    if (missing.length === 0) return { roles };

    this.#byLikelihood();
    return {
      roles,
      doubt: `this line looks like a header, but does not say which column is the ${missing.join(" or the ")} (name them by number if the line is a grant)`,
    };
  }

  #byWords(sureness: number): void {
    const body = this.#body;
    for (const role of ROLES)
      this.#giveBest(
        role,
        this.#fitting(
          role,
          (i) => namesRole(body.headings[i], role, sureness) && (sureness === CERTAIN || !isMarked(body, i)),
        ),
      );
  }

  /** Under several verbs, a few unknown words are marks in another language. */
  #byVerbs(): void {
    const { headings, columns } = this.#body;
    const verbs = [...this.#free].filter(
      (i) => isVerb(headings[i]) && columns[i].values.length <= MOST_MARKS && this.#holding(i).known === 0,
    );
    if (!this.#has("action") && verbs.length > 1 && verbs.some((i) => !isActionColumn(this.#body, i)))
      this.#give("action", verbs);
  }

  #byValues(role: Role, share: keyof Holding): void {
    this.#giveIfAlone(role, (column) => isPlain(this.#body, column) && this.#holding(column)[share] > 0.5);
  }

  /** `user,invoice,action`: the one column that is left must be the one that is missing. */
  #byElimination(): void {
    const body = this.#body;
    const found = this.#found;
    const couldBeSide = (column: number): boolean => isPlain(body, column) && !isActionColumn(body, column);
    if (this.#has("subject")) this.#giveIfAlone("resource", couldBeSide);
    if (this.#has("resource")) this.#giveIfAlone("subject", couldBeSide);
    const left = [...this.#free];
    // In `user,permission`, the permissions are all that there is to have.
    if (!this.#has("resource") && !left.some((column) => isPlain(body, column)))
      [found.resource, found.action] = [found.action, []];
    const hasActionColumns = left.some((column) => isMarked(body, column) && !decides(body, column));
    if (this.#has("subject") && this.#has("resource") && !hasActionColumns)
      this.#giveIfAlone("action", (column) => couldBeAction(body, column));
  }

  /** The guess goes by how many of a column's values the tables hold, and by position only if there is no other choice. */
  #byLikelihood(): void {
    const [body, holding, found] = [this.#body, this.#holding, this.#found];
    const { headings, columns } = body;
    const spare = [...this.#free].filter((column) => !decides(body, column) && !isActionColumn(body, column));
    const take = (score: (column: number) => number, fits: (column: number) => boolean): number[] => {
      const [best] = spare.filter(fits).sort((a, b) => score(b) - score(a));
      return best === undefined ? [] : spare.splice(spare.indexOf(best), 1);
    };
    const mayName = (column: number): boolean =>
      !isRemark(headings[column]) &&
      (columns[column].values.length > 1 || holding(column).actions > 0.5 || body.lines.length < 3);
    const isForced = spare.filter(mayName).length <= ROLES.filter((role) => !this.#has(role)).length;
    const fitsSide = (column: number): boolean =>
      holding(column).known > 0.5 || (isForced && mayName(column));
    if (!this.#has("subject"))
      found.subject = take((i) => holding(i).principals + holding(i).known, fitsSide);
    // A person's name or department says who the subject is, and not what they may use.
    const describesSubject = (column: number): boolean =>
      found.subject.some(
        (own) => columns[own].values.length < columns[own].length && columns[own].determines(columns[column]),
      );
    if (!this.#has("resource"))
      found.resource = take(
        (i) => holding(i).known - holding(i).principals - Number(describesSubject(i)),
        fitsSide,
      );
    if (!this.#has("action"))
      found.action = take(
        (i) => holding(i).actions,
        (i) => couldBeAction(body, i) && holding(i).principals <= 0.5,
      );
  }

  /** A column that the tables hold replaces one that they do not, if the two are other names for the same things. */
  #betterName(column: number): number {
    const isHeld = (each: number): boolean => this.#holding(each).known > 0.5;
    if (this.#free.size === 0 || isHeld(column) || this.#body.columns[column].values.length < 3)
      return column;
    return [...this.#free].find((other) => isHeld(other) && areTwins(this.#body, column, other)) ?? column;
  }

  #has(role: Role): boolean {
    return this.#settled.has(role) || this.#found[role].length > 0;
  }

  #fitting(role: Role, fits: (column: number) => boolean): number[] {
    const body = this.#body;
    if (this.#has(role)) return [];
    return [...this.#free].filter((i) => !decides(body, i) && !withholds(body.headings[i]) && fits(i));
  }

  #giveIfAlone(role: Role, fits: (column: number) => boolean): void {
    const fitting = this.#fitting(role, fits);
    if (fitting.filter((column) => isFilled(this.#body, column)).length <= 1) this.#giveBest(role, fitting);
  }

  /** Of two columns for one role, the one that names known objects wins, and then the one that tells more apart. */
  #giveBest(role: Role, fitting: readonly number[]): void {
    const { columns, lines } = this.#body;
    const merit = (column: number): number =>
      role === "action"
        ? this.#holding(column).actions
        : this.#holding(column).known + columns[column].values.length / (10 * lines.length + 1);
    const ranked = fitting
      .filter((column) => isFilled(this.#body, column))
      .sort((a, b) => merit(b) - merit(a));
    if (fitting.length > 0) this.#give(role, [ranked[0] ?? fitting[0]]);
  }

  #give(role: Role, columns: number[]): void {
    this.#found[role] = columns;
    for (const column of columns) this.#free.delete(column);
  }
}

function isFilled({ columns }: Body, column: number): boolean {
  return columns[column].filled.length > 0;
}

/** Among further columns, one that is empty is no sign of missing actions. */
function isIdle(body: Body, column: number): boolean {
  return !isFilled(body, column) && body.columns.length > ROLES.length;
}

function isMarked(body: Body, column: number): boolean {
  return (
    body.lines.length > 0 &&
    isActionColumn(body, column) &&
    body.columns[column].values.some((value) => !/^(1|x)$/i.test(value))
  );
}

/** Whether a column says which rows count. */
function decides(body: Body, column: number): boolean {
  return senseOf(body.headings[column]) !== undefined || saysEffect(body, column);
}

/** Whether a column is no remark, limit, type or mark, and so may name something. */
function isPlain(body: Body, column: number): boolean {
  const heading = body.headings[column];
  return (
    (!isRemark(heading) || namesWhatIsGranted(body, column)) &&
    !mayLimit(heading) &&
    !typedSide(heading) &&
    !isMarked(body, column)
  );
}

/** Whether a column's cells may be the names of actions. */
function couldBeAction(body: Body, column: number): boolean {
  const heading = body.headings[column];
  return (
    !isIdle(body, column) &&
    isPlain(body, column) &&
    !isPlace(heading) &&
    !namesRole(heading, "resource", POSSIBLE) &&
    !isAttribute(heading) &&
    !body.columns[column].filled.some(
      (value) => markOf(value) === "yes" || /^\d+[-/.]\d|\b\d{4,}\b/.test(value),
    )
  );
}

/** Whether a column's heading is the name of an action, and its cells are marks. */
function standsForAction(body: Body, column: number): boolean {
  const heading = body.headings[column];
  return (
    isActionColumn(body, column) &&
    (!isIdle(body, column) || headsAction(heading)) &&
    !senseOf(heading) &&
    !withholds(heading) &&
    !isRemark(heading) &&
    !mayLimit(heading) &&
    !/^(is|has) |type$/.test(wordsOf(heading).join(" "))
  );
}
