import { type DerivationTree, parts } from "@orebac/grammar-generator";
import type { Mutation, VariationContext } from "./contracts.js";

function regenerateParts(
  tree: DerivationTree,
  count: number,
  { random, deriver }: VariationContext,
): DerivationTree {
  return random
    .sample(parts, count)
    .reduce((current, part) => deriver.regenerate(current, deriver.nonTerminal(current, part)), tree);
}

/** Derives one subtree anew, in the subject condition, the resource condition or the constraint. */
export const singleMutation: Mutation = {
  name: "single",
  mutate: (tree, context) => regenerateParts(tree, 1, context),
};

/** The same in two of the three at once, as swapping a condition for a constraint needs. */
export const doubleMutation: Mutation = {
  name: "double",
  mutate: (tree, context) => regenerateParts(tree, 2, context),
};

/** Adds or removes actions that the seed's subject has on its resource, but never the seed's own. */
export const actionMutation: Mutation = {
  name: "action",
  mutate: (tree, { random, seed, acl }) =>
    tree.withActions(
      acl.actions.filter(
        (action, number) =>
          action === seed.action ||
          (acl.find(seed.subject, number, seed.resource) >= 0 && random.chance(0.5)),
      ),
    ),
};

/** Drops one constant or, as published, one whole atomic condition or constraint. */
export const simplifyMutation: Mutation = {
  name: "simplify",
  mutate: (tree, { random, departures }) => {
    const choices =
      departures?.simplifyByConstant === false
        ? parts.flatMap((part) => tree.conjuncts(part).map((atoms) => atoms.map((atom) => ({ part, atom }))))
        : tree.atoms().map((leaf) => [leaf]);
    if (choices.length === 0) return undefined;
    return random.pick(choices).reduce((current, leaf) => current.without(leaf), tree);
  },
};

/** Adds a constant to a set, and may mutate another part. The other mutations keep to atoms of the seed. */
export const widenMutation: Mutation = {
  name: "widen",
  mutate: (tree, { random, deriver }) => {
    const leaf = deriver.sibling(tree);
    if (!leaf) return undefined;
    const wider = tree.with(leaf);
    if (random.chance(0.5)) return wider;
    // A wider set is often valid only if another part changes with it.
    const other = random.pick(parts.filter((part) => part !== leaf.part));
    return deriver.regenerate(wider, deriver.nonTerminal(wider, other));
  },
};
