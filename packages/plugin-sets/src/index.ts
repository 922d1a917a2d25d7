import {
  type ConditionForm,
  membersOf,
  type Operand,
  type Operator,
  type Scalar,
  setOf,
  type Value,
} from "@orebac/model";
import type { Plugin } from "@orebac/plugin";

const isMany = (path: Operand): boolean => path.multiplicity === "many";
const union = (values: readonly Value[]): Scalar[] => setOf(values.flatMap(membersOf));
const isSubset = (part: Value, whole: Value): boolean =>
  membersOf(part).every((member) => membersOf(whole).includes(member));

/** Conditions that a larger constant only widens. */
const growing = {
  tightest: (chosen: readonly Value[]): Value[] => (chosen.length > 0 ? [union(chosen)] : []),
  merge: (a: Value, b: Value): Value => union([a, b]),
};

function onSets(
  operator: Pick<Operator, "name" | "holds" | "converse"> & { readonly spellings: readonly string[] },
  whenOverlapping: "exactly" | "only",
  condition: Omit<ConditionForm, "accepts" | "constant">,
): Operator {
  const requirement = `"${operator.spellings[0]}" needs a set on both sides`;
  return {
    ...operator,
    condition: { ...condition, accepts: isMany, constant: "set", requirement },
    constraint: { accepts: (left, right) => isMany(left) && isMany(right), requirement, whenOverlapping },
  };
}

const subseteq = onSets({ name: "subseteq", spellings: ["subseteq", "⊆"], holds: isSubset }, "only", {
  ...growing,
  candidates: (values) => values,
});

const seteq = onSets(
  {
    name: "seteq",
    spellings: ["="],
    converse: "seteq",
    holds: (left, right) => isSubset(left, right) && isSubset(right, left),
  },
  "only",
  { candidates: (values) => values },
);

const intersects = onSets(
  {
    name: "intersects",
    spellings: ["intersects"],
    converse: "intersects",
    holds: (left, right) => membersOf(left).some((member) => isSubset(member, right)),
  },
  "exactly",
  { ...growing, selectsMembers: true, candidates: (values) => union(values).map((member) => [member]) },
);

export default { name: "@orebac/plugin-sets", operators: [subseteq, seteq, intersects] } satisfies Plugin;
