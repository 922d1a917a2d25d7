import { definePlugin, type Leaf } from "@orebac/engine/plugin";

const length = ({ atom }: Leaf): number =>
  "path" in atom ? atom.path.length : atom.subjectPath.length + atom.resourcePath.length;

export default definePlugin({
  name: "my-mutation",
  searchOperators: [
    {
      name: "drop-longest",
      weight: 0.5,
      mutate(tree) {
        const [longest] = tree.atoms().sort((a, b) => length(b) - length(a));
        return longest && tree.without(longest);
      },
    },
  ],
});
