import type { GeneticOperator } from "@orebac/genetic-operators";
import type { Random } from "@orebac/model";

/** What became of one operator's work. */
export interface OperatorCounts {
  applications: number;
  /** Offspring that entered the population or, in the improvement phase, were valid. */
  survived: number;
  /** Offspring that became the fittest of their search or, in the improvement phase, entered the policy. */
  becameBest: number;
}

/** The operators of one phase, drawn by weight, with their counts. */
export class OperatorPool<O extends GeneticOperator> {
  readonly #entries: readonly { operator: O; weight: number; counts: OperatorCounts }[];

  constructor(operators: readonly O[]) {
    this.#entries = operators
      .map((operator) => ({
        operator,
        weight: operator.weight ?? 1,
        counts: { applications: 0, survived: 0, becameBest: 0 },
      }))
      .filter(({ weight }) => weight > 0);
  }

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  /** An operator to apply once. */
  draw(random: Random): { readonly operator: O; readonly counts: OperatorCounts } {
    const entry = random.weighted(this.#entries, ({ weight }) => weight);
    entry.counts.applications++;
    return entry;
  }

  counts(): Record<string, OperatorCounts> {
    return Object.fromEntries(this.#entries.map(({ operator, counts }) => [operator.name, counts]));
  }
}
