import {
  applyOperator,
  type Condition,
  membersOf,
  type Operator,
  type Path,
  type Value,
} from "@orebac/model";
import type { IndexedPath } from "./indexed-path.js";
import type { CacheBudget } from "./storage/cache-budget.js";
import { ObjectSet } from "./storage/object-set.js";

/** An atomic condition with its meaning. One evaluator has one of each, so `===` compares them. */
export class ConditionAtom implements Condition {
  readonly path: Path;
  readonly operator: string;
  readonly value: Value;
  /** Unique among the evaluator's atoms. */
  readonly number: number;
  readonly operand: IndexedPath;
  readonly definition: Operator;
  readonly #budget: CacheBudget;
  #objects: ObjectSet | undefined;

  constructor(number: number, operand: IndexedPath, definition: Operator, value: Value, budget: CacheBudget) {
    this.path = operand.path;
    this.operator = definition.name;
    this.value = value;
    this.number = number;
    this.operand = operand;
    this.definition = definition;
    this.#budget = budget;
  }

  /** The objects that satisfy it. Read only. */
  objects(): ObjectSet {
    if (this.#objects) return this.#objects;
    const { column } = this.operand;
    const objects = new ObjectSet(column.range);
    for (const entry of this.#satisfyingEntries()) {
      const holders = column.objectsWith(entry);
      for (let i = 0; i < holders.length; i++) objects.add(holders[i]);
    }
    this.#budget.spend(objects.words.byteLength, () => {
      this.#objects = undefined;
    });
    this.#objects = objects;
    return objects;
  }

  holds(object: number): boolean {
    return this.objects().has(object);
  }

  #satisfyingEntries(): readonly number[] {
    const { column } = this.operand;
    if (!this.definition.condition?.selectsMembers) {
      return column
        .distinct()
        .filter((entry) => applyOperator(this.definition, column.decode(entry), this.value));
    }
    const entries: number[] = [];
    for (const member of membersOf(this.value)) {
      const code = column.domain.codeOf(member);
      if (code !== undefined) for (const entry of column.entriesWith(code)) entries.push(entry);
    }
    return entries;
  }
}
