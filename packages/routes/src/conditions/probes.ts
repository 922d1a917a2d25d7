import type { Graph, Hop } from "../graph/graph.js";
import { type Frontier, fingerprint, startFrom, type Walker } from "../graph/walker.js";

const MOST_PROBES = 256;

/** Some objects of a class, evenly spread, that walk ahead to show which paths from it lead anywhere new. */
export class Probes {
  readonly start: Frontier;
  readonly #walker: Walker;
  readonly #areAll: boolean;
  readonly #seen = new Set<string>();

  constructor(graph: Graph, walker: Walker, className: string) {
    const { start, end } = graph.evaluator.objects.range(className);
    const length = Math.min(MOST_PROBES, end - start);
    this.start = startFrom(
      Int32Array.from({ length }, (_, i) => start + Math.floor((i * (end - start)) / length)),
    );
    this.#walker = walker;
    this.#areAll = length === end - start;
    this.#seen.add(`${className} ${fingerprint(this.start)}`);
  }

  /** Where they get by one more hop. Undefined if that is nowhere, or where another path has taken them. */
  follow(before: Frontier, hop: Hop): Frontier | undefined {
    const reached = this.#walker.follow(before, hop);
    if (reached.rows.length === 0) return this.#areAll ? undefined : reached;
    const print = `${hop.to} ${fingerprint(reached)}`;
    if (this.#seen.has(print)) return undefined;
    this.#seen.add(print);
    return reached;
  }
}
