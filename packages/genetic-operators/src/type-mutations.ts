import type { Mutation } from "./contracts.js";
import { doubleMutation, singleMutation } from "./mutations.js";

const WIDENED = [
  [true, false],
  [false, true],
  [true, true],
];

/** Another mutation, and the subject type, the resource type or both replaced by their parents. */
function withParentTypes(base: Mutation): Mutation {
  return {
    name: `type-${base.name}`,
    mutate: (tree, context) => {
      const { classes } = context.acl.objects;
      const widen = context.random.pick(WIDENED);
      const [subjectType, resourceType] = [tree.subjectType, tree.resourceType].map((type, side) =>
        widen[side] ? (classes.parent(type) ?? type) : type,
      );
      if (context.departures?.mutateBeforeRetyping === false) {
        return tree.withTypes(subjectType, resourceType, (retyped) => base.mutate(retyped, context));
      }
      return base.mutate(tree, context)?.withTypes(subjectType, resourceType);
    },
  };
}

export const typeSingleMutation: Mutation = withParentTypes(singleMutation);
export const typeDoubleMutation: Mutation = withParentTypes(doubleMutation);
