import type { ConditionAtom, ConstraintAtom, Evaluator, IndexedPath } from "@orebac/evaluator";
import { membersOf, type PathStep } from "@orebac/model";
import type { Schema } from "./schema.js";
import { filterOf } from "./trails.js";

/** How free a search was in writing an atom: the bits that tell each of its parts from the others that it could have had. */
export class Choices {
  readonly #evaluator: Evaluator;
  readonly #schema: Schema;

  constructor(evaluator: Evaluator, schema: Schema) {
    this.#evaluator = evaluator;
    this.#schema = schema;
  }

  ofCondition({ operand, value }: ConditionAtom): number {
    const last = operand.steps.at(-1);
    if (!last) return membersOf(value).length * bits(this.#schema.size(operand.origin));
    const { owner, name, relation } = last.field;
    const { column } = this.#evaluator.path(owner, [name]);
    const values = new Set(column.distinct().flatMap((entry) => column.members(entry))).size;
    const field = relation ? this.#ofHop(last) : bits(this.#schema.columns(owner).length);
    return this.#ofHops(operand.steps.slice(0, -1)) + field + membersOf(value).length * bits(values);
  }

  ofConstraint({ left, right }: ConstraintAtom): number {
    return this.#ofHops([...left.steps, ...right.steps]);
  }

  #ofHops(steps: IndexedPath["steps"]): number {
    return steps.reduce((sum, step) => sum + this.#ofHop(step), 0);
  }

  #ofHop({ field: { owner, relation }, modifier }: PathStep): number {
    const forwards = this.#schema.columns(owner).filter(({ isReference }) => isReference).length;
    const own = bits(forwards + this.#schema.referencesTo(owner).length) + (modifier ? 1 : 0);
    if (!relation) return own;
    const filter = filterOf(this.#evaluator, relation).reduce((sum, atom) => sum + this.ofCondition(atom), 0);
    return own + filter + this.#ofHops(this.#evaluator.path(relation.source, relation.target).steps);
  }
}

/** What it takes to name one of so many. */
export function bits(count: number): number {
  return Math.log2(Math.max(1, count));
}
