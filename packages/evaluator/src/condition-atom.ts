import {
  applyOperator,
  type Condition,
  isSet,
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
  readonly #onOverlap: boolean | undefined;
  readonly #budget: CacheBudget;
  #objects: ObjectSet | undefined;
  #possible: ObjectSet | undefined;

  constructor(
    number: number,
    operand: IndexedPath,
    definition: Operator,
    value: Value,
    budget: CacheBudget,
    onOverlap: boolean | undefined,
  ) {
    this.#onOverlap = onOverlap;
    this.path = operand.path;
    this.operator = definition.name;
    this.value = isSet(value) ? Object.freeze(value.slice()) : value;
    this.number = number;
    this.operand = operand;
    this.definition = definition;
    this.#budget = budget;
    Object.freeze(this);
  }

  /** The objects for which it is definitely true. Read only. */
  objects(): ObjectSet {
    if (this.#objects) return this.#objects;
    const { column } = this.operand;
    const objects = new ObjectSet(column.range);
    const { unknown } = column;
    for (const entry of this.#satisfyingEntries()) {
      const holders = column.objectsWith(entry);
      const isSettled = !unknown || this.#onOverlap;
      for (let i = 0; i < holders.length; i++)
        if (isSettled || !unknown.has(holders[i])) objects.add(holders[i]);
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

  /** The objects for which it is true or unknown. Read only. */
  possibleObjects(): ObjectSet {
    if (this.#possible) return this.#possible;
    const { column } = this.operand;
    if (!column.unknown) return this.objects();
    const possible = new ObjectSet(column.range);
    possible.words.set(this.objects().words);
    for (const object of column.unknown.toArray()) {
      const known = column.decode(column.at(object));
      const isRefuted =
        this.#onOverlap === false && known !== undefined && !this.definition.holds(known, this.value);
      if (!isRefuted) possible.add(object);
    }
    this.#budget.spend(possible.words.byteLength, () => {
      this.#possible = undefined;
    });
    this.#possible = possible;
    return possible;
  }

  /** Whether it is true or unknown. */
  mayHold(object: number): boolean {
    return this.possibleObjects().has(object);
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
