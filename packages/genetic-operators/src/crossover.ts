import { type DerivationTree, type NonTerminal, type Part, parts } from "@orebac/grammar-generator";
import type { Random } from "@orebac/model";
import type { Crossover } from "./contracts.js";

/** Swaps the subtrees at a non-terminal that both parents have. */
export const crossover: Crossover = {
  name: "crossover",
  cross: (first, second, { random, departures }) => {
    const shared = parts.filter((part) => first.shares({ part }, second));
    if (shared.length === 0) return [];
    const point =
      departures?.crossAtDifferences === false
        ? anyPoint(first, shared, random)
        : differingPoint(first, second, random.pick(shared), random);
    return [first.graft(point, second), second.graft(point, first)];
  },
};

/** Each non-terminal of these parts is as likely, though most derive nothing in either parent. */
function anyPoint(tree: DerivationTree, among: readonly Part[], random: Random): NonTerminal {
  const part = random.weighted(among, (each) => tree.choices(each).length + 1);
  const atoms = tree.choices(part);
  const child = random.integer(-1, atoms.length - 1);
  return child < 0 ? { part } : { part, atom: atoms[child] };
}

/** Swapping a child that is alike in both would change nothing. */
function differingPoint(
  first: DerivationTree,
  second: DerivationTree,
  part: Part,
  random: Random,
): NonTerminal {
  const differing = [...first.atomsOf(part), ...second.atomsOf(part)].filter(
    (atom) => first.has({ part, atom }) !== second.has({ part, atom }),
  );
  return { part, atom: random.pick([undefined, ...differing]) };
}
