import type { DerivationTree, Part } from "@orebac/engine/plugin";

/** The tree with these parts taken from the donor. */
export function swap(tree: DerivationTree, donor: DerivationTree, parts: readonly Part[]): DerivationTree {
  return parts.reduce((child, part) => child.graft({ part }, donor), tree);
}
