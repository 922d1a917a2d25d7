import { fitsTypes } from "@orebac/evaluator";
import type { Simplification } from "../simplify.js";

/** The step that mergeRulesAndSimplify2 adds: replaces a type with a child, if the policy loses no grant. */
export const narrowTypes: Simplification = {
  name: "narrow-types",
  simplify: (rule, policy) => {
    const { search } = policy;
    return (["subjectType", "resourceType"] as const)
      .flatMap((type) => search.classes.children(rule[type]).map((child) => ({ ...rule, [type]: child })))
      .find((narrower) => fitsTypes(search, narrower) && policy.canReplace([rule], [narrower]));
  },
};
