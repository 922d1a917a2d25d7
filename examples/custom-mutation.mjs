// Swaps the conditions on a path for a constraint on it, in one step: for instance,
// `subject.team = red and resource.team = red` becomes `subject.team = resource.team`.
const relate = {
  name: "relate",
  weight: 0.5,
  mutate(tree, { deriver }) {
    const constraint = deriver.atom(tree, "constraint");
    if (!constraint) return undefined;
    const paths = { subjectCondition: constraint.subjectPath, resourceCondition: constraint.resourcePath };
    const isOnPath = ({ part, atom }) => paths[part]?.every((field, i) => atom.path[i] === field);
    return tree
      .atoms()
      .filter(isOnPath)
      .reduce((current, leaf) => current.without(leaf), tree)
      .with({ part: "constraint", atom: constraint });
  },
};

export default { name: "custom-mutation", searchOperators: [relate] };
