import { type Constraint, definePlugin } from "@orebac/engine/plugin";

const length = (atom: Constraint): number => atom.subjectPath.length + atom.resourcePath.length;

export default definePlugin({
  name: "my-simplification",
  simplifications: [
    {
      name: "shortcut",
      simplify(rule, policy) {
        const others = policy.search.catalogue.constraints(rule.subjectType, rule.resourceType);
        for (const [at, atom] of rule.constraint.entries()) {
          for (const other of others.filter((each) => length(each) < length(atom))) {
            const shorter = { ...rule, constraint: rule.constraint.with(at, other) };
            if (policy.canReplace([rule], [shorter])) return shorter;
          }
        }
        return undefined;
      },
    },
  ],
});
