import type { ConditionAtom, Evaluator } from "@orebac/evaluator";
import type { PathStep, Relation } from "@orebac/model";
import type { Schema } from "./schema.js";

/** For each value that a path reaches, by its code, the rows on one way to it. */
export type Reach = Map<number, readonly number[]>;

/** What a row of a relation must satisfy. */
export function filterOf(evaluator: Evaluator, { source, conditions }: Relation): ConditionAtom[] {
  const { language } = evaluator.objects.classes;
  return conditions.map(({ path, operator, value }) =>
    evaluator.condition(evaluator.path(source, path), language.operator(operator), value),
  );
}

/** Finds the rows that a path passes, those behind its relations included. Kinds are left out. */
export class Trails {
  readonly #evaluator: Evaluator;
  readonly #schema: Schema;
  readonly #filters: Map<Relation, readonly ConditionAtom[]>;
  readonly #isKind = new Map<string, boolean>();

  /** `otherFilters` stand in for those of some relations, to show what they would then reach. */
  constructor(
    evaluator: Evaluator,
    schema: Schema,
    otherFilters: Iterable<[Relation, readonly ConditionAtom[]]> = [],
  ) {
    this.#filters = new Map(otherFilters);
    this.#evaluator = evaluator;
    this.#schema = schema;
  }

  /** Whether a step leads to things in their own right. */
  leadsToRows({ field: { isReference, type } }: PathStep): boolean {
    if (!isReference) return false;
    if (!this.#isKind.has(type)) this.#isKind.set(type, this.#schema.isKind(type));
    return !this.#isKind.get(type);
  }

  /** The object, and the rows that the path passes before it branches. */
  stem(object: number, steps: readonly PathStep[]): readonly number[] {
    const fork = steps.findIndex(({ field, modifier }) => modifier || field.multiplicity === "many");
    const [rows = [object]] = this.reach(object, fork < 0 ? steps : steps.slice(0, fork)).values();
    return rows;
  }

  reach(object: number, steps: readonly PathStep[]): Reach {
    let reached: Reach = new Map([[object, [object]]]);
    for (const step of steps) {
      const next: Reach = new Map();
      for (const [from, before] of reached)
        for (const [code, rows] of this.#hop(from, step))
          if (!next.has(code)) next.set(code, [...before, ...rows]);
      reached = next;
    }
    return reached;
  }

  *#hop(object: number, step: PathStep): Generator<[number, readonly number[]]> {
    const { field, modifier } = step;
    if (field.relation && !modifier) {
      const { steps } = this.#evaluator.path(field.relation.source, field.relation.target);
      for (const row of this.#rowsOf(field.relation, object)) yield* this.reach(row, steps);
      return;
    }
    const { column } = this.#evaluator.path(field.owner, [field.name + (modifier?.suffix ?? "")]);
    const isRow = this.leadsToRows(step);
    for (const code of column.members(column.at(object))) yield [code, isRow ? [code] : []];
  }

  #rowsOf(relation: Relation, owner: number): number[] {
    const { column } = this.#evaluator.path(relation.source, [relation.link]);
    const { start, end } = this.#evaluator.objects.range(relation.source);
    const filter = this.#filters.get(relation) ?? filterOf(this.#evaluator, relation);
    this.#filters.set(relation, filter);
    return [...column.entriesWith(owner)]
      .flatMap((entry) => [...column.objectsWith(entry)])
      .filter((row) => start <= row && row < end && filter.every((atom) => atom.holds(row)));
  }
}
