import type { ConditionAtom, ConstraintAtom, Evaluator, IndexedPath, IndexedRule } from "@orebac/evaluator";
import { type Acl, membersOf, type PathStep, truthOnOverlap } from "@orebac/model";
import { bits, Choices } from "./choices.js";
import { MOST_KINDS, Schema } from "./schema.js";
import { Trails } from "./trails.js";

/** An atom, with the part of a rule that has it. */
export type Placed =
  | { readonly part: "subjectCondition" | "resourceCondition"; readonly atom: ConditionAtom }
  | { readonly part: "constraint"; readonly atom: ConstraintAtom };

export function atomsOf({ subjectCondition, resourceCondition, constraint }: IndexedRule): Placed[] {
  return [
    ...subjectCondition.map((atom): Placed => ({ part: "subjectCondition", atom })),
    ...resourceCondition.map((atom): Placed => ({ part: "resourceCondition", atom })),
    ...constraint.map((atom): Placed => ({ part: "constraint", atom })),
  ];
}

/** A small table is a sample of a larger one, so its rows are not as cheap to name as their number suggests. */
const LEAST_WORTH = bits(MOST_KINDS);
/** Facts are sought among at most this many grants of a rule. Those that it finds are there, so it errs towards doubt. */
const MOST_TRIED = 4096;
/** Its multiples spread evenly, and fall in with no period of the data. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** Positions below `length`: all of them, or as many as are tried, evenly spread. */
export function spread(length: number): number[] {
  return Array.from({ length: Math.min(length, MOST_TRIED) }, (_, i) =>
    length <= MOST_TRIED ? i : Math.floor(((i * GOLDEN_RATIO) % 1) * length),
  );
}

/**
 * The independent facts that bear on one atom, among the subject-resource pairs that it is shown. Pairs are one fact
 * if the atom sees them through the same subject, resource or other row: 400 issues in 45 projects are 45 facts to
 * `resource.project.is_public = true`, and all that one share gives is one.
 */
export interface Facts {
  add(subject: number, resource: number): void;
  readonly count: number;
  /** The atom's length over that of a list of its facts, both in bits. Above 1, the list is the better explanation. */
  readonly burden: number;
}

/** Weighs the choices in atoms against the facts behind them. */
export class Evidence {
  readonly schema: Schema;
  readonly #trails: Trails;
  readonly #choices: Choices;
  readonly #lengths = new Map<Placed["atom"], number>();

  constructor(evaluator: Evaluator, acl: Acl) {
    this.schema = new Schema(acl);
    this.#trails = new Trails(evaluator, this.schema);
    this.#choices = new Choices(evaluator, this.schema);
  }

  /** Starts a count, for the pairs that the atom lets in or for those that it keeps out. */
  factsFor(placed: Placed): Facts {
    const seen = new Set<number>();
    const isNew = (rows: readonly number[]): boolean => !rows.some((row) => seen.has(row));
    const cost = this.#lengthOf(placed) / Math.max(LEAST_WORTH, this.#worthOfFact(placed));
    let count = 0;
    return {
      add: (subject, resource) => {
        // The pair itself and the stems are cheap to look at, and settle most pairs.
        if (placed.part !== "resourceCondition" && seen.has(subject)) return;
        if (placed.part !== "subjectCondition" && seen.has(resource)) return;
        const stems = this.#stems(placed, subject, resource);
        if (!isNew(stems)) return;
        const rows = this.#branches(placed, subject, resource).find(isNew);
        if (!rows) return;
        for (const row of [...stems, ...rows]) seen.add(row);
        count++;
      },
      get count() {
        return count;
      },
      get burden() {
        return count > 0 ? cost / count : Number.POSITIVE_INFINITY;
      },
    };
  }

  #lengthOf({ part, atom }: Placed): number {
    const length =
      this.#lengths.get(atom) ??
      (part === "constraint" ? this.#choices.ofConstraint(atom) : this.#choices.ofCondition(atom));
    this.#lengths.set(atom, length);
    return length;
  }

  /** The bits that name one fact: a pair for a constraint, and for a condition the last row on its path. */
  #worthOfFact({ part, atom }: Placed): number {
    const naming = (className: string): number => bits(this.schema.size(className));
    if (part === "constraint") return naming(atom.left.origin) + naming(atom.right.origin);
    const last = stepsToHolder(atom).findLast((step) => this.#trails.leadsToRows(step));
    return naming(last?.field.type ?? atom.operand.origin);
  }

  #stems({ part, atom }: Placed, subject: number, resource: number): readonly number[] {
    const trails = this.#trails;
    if (part === "constraint")
      return [...trails.stem(subject, atom.left.steps), ...trails.stem(resource, atom.right.steps)];
    return trails.stem(part === "subjectCondition" ? subject : resource, stepsToHolder(atom));
  }

  /** The rows on each way by which the atom's sides meet. An atom that needs no such way has one, with no rows. */
  #branches({ part, atom }: Placed, subject: number, resource: number): (readonly number[])[] {
    const paths: IndexedPath[] = part === "constraint" ? [atom.left, atom.right] : [atom.operand];
    const form = part === "constraint" ? "constraint" : "condition";
    if (truthOnOverlap(atom.definition, form) === undefined || paths.some(({ isVast }) => isVast))
      return [[]];
    const reach = this.#trails.reach(part === "resourceCondition" ? resource : subject, paths[0].steps);
    const others =
      part === "constraint"
        ? this.#trails.reach(resource, atom.right.steps)
        : new Map(membersOf(atom.value).map((member) => [atom.operand.column.domain.codeOf(member), []]));
    const isNamed = paths[0].steps.at(-1)?.field.isReference;
    const ways = [...reach].flatMap(([code, rows]) => {
      const more = others.get(code);
      if (!more) return [];
      return [part === "constraint" ? [...rows, ...more] : rows.filter((row) => !isNamed || row !== code)];
    });
    return ways.length > 0 ? ways : [[]];
  }
}

/** The way to the row that has a condition's value. A row that the constant itself names is a kind, and no fact. */
function stepsToHolder({ operand }: ConditionAtom): readonly PathStep[] {
  return operand.steps.slice(0, -1);
}
