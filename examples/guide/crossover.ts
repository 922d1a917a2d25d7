import { type DerivationTree, definePlugin } from "@orebac/engine/plugin";

export default definePlugin({
  name: "my-crossover",
  searchOperators: [
    {
      name: "uniform",
      cross(first, second, { random }) {
        const swapped = [...first.atoms(), ...second.atoms()].filter(
          (leaf) => first.shares(leaf, second) && random.chance(0.5),
        );
        const child = (tree: DerivationTree, donor: DerivationTree): DerivationTree =>
          swapped.reduce((current, leaf) => current.graft(leaf, donor), tree);
        return [child(first, second), child(second, first)];
      },
    },
  ],
});
