import type { Multiplicity, Path, PathStep, TypedPath } from "@orebac/model";
import type { Column } from "./column.js";
import type { ColumnStore } from "./column-store.js";

/** A typed path with its values. One evaluator has one per path and origin, so `===` compares them. */
export class IndexedPath implements TypedPath {
  readonly path: Path;
  readonly steps: readonly PathStep[];
  readonly origin: string;
  readonly type: string;
  readonly isReference: boolean;
  readonly multiplicity: Multiplicity;
  readonly #store: ColumnStore;
  #column: Column | undefined;

  constructor(typed: TypedPath, store: ColumnStore) {
    this.path = Object.freeze(typed.path.slice());
    this.steps = Object.freeze(typed.steps.map((step) => Object.freeze(step)));
    this.origin = typed.origin;
    this.type = typed.type;
    this.isReference = typed.isReference;
    this.multiplicity = typed.multiplicity;
    this.#store = store;
    Object.freeze(this);
  }

  /** Whether its sets are too large to list for every object. Only a repeated step makes them so. */
  get isVast(): boolean {
    return this.steps.some(({ modifier }) => modifier) && this.column.tape !== undefined;
  }

  /** Built on first use. The paths `p` and `p.id` share one. */
  get column(): Column {
    this.#column ??= this.#store.column(this.origin, this.steps);
    return this.#column;
  }
}
