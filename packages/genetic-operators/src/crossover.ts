import { type NonTerminal, parts } from "@orebac/grammar-generator";
import type { Crossover } from "./contracts.js";

/** Swaps the subtrees at a non-terminal that both parents have. */
export const crossover: Crossover = {
  name: "crossover",
  cross: (first, second, { random }) => {
    const shared = parts.filter((part) => first.shares({ part }, second));
    if (shared.length === 0) return [];
    const part = random.pick(shared);
    // Swapping a child that is alike in both would change nothing.
    const differing = [...first.atomsOf(part), ...second.atomsOf(part)].filter(
      (atom) => first.has({ part, atom }) !== second.has({ part, atom }),
    );
    const point: NonTerminal = { part, atom: random.pick([undefined, ...differing]) };
    return [first.graft(point, second), second.graft(point, first)];
  },
};
