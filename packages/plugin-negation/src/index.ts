import { type ConditionForm, membersOf, type Operator, type OperatorModifier } from "@orebac/model";
import type { Plugin } from "@orebac/plugin";

/** "Anything but this one" out of more constants than these is nearly always a coincidence, and slow to try. */
const MAX_CANDIDATES = 32;

const negate = (spelling: string): string => (spelling === "=" ? "!=" : `not ${spelling}`);

function negateCondition(form: ConditionForm): ConditionForm {
  const excludesMembers = form.constant === "set" && form.selectsMembers === true;
  return {
    accepts: (path) => form.accepts(path),
    requirement: form.requirement,
    constant: form.constant,
    singletonSpelling: form.singletonSpelling && negate(form.singletonSpelling),
    candidates: (values, path) => {
      const candidates = form.candidates(values, path);
      return candidates.length <= MAX_CANDIDATES ? candidates : [];
    },
    ...(excludesMembers && {
      conjoin: (a, b) => [...new Set([...membersOf(a), ...membersOf(b)])],
      merge: (a, b) => {
        const shared = membersOf(a).filter((member) => membersOf(b).includes(member));
        return shared.length > 0 ? shared : undefined;
      },
    }),
  };
}

/** The exact complement of each operator, so a negated atom on a path with no value is true. On an unknown value it is unknown. */
const negation: OperatorModifier = {
  name: "not",
  derive: (base: Operator): Operator => {
    const { condition, constraint } = base;
    return {
      name: `not-${base.name}`,
      spellings: (base.spellings ?? [base.name]).map(negate),
      postfixForm: { operator: base.name, mark: "(!=)" },
      complementOf: base,
      holds: (left, right) => !base.holds(left, right),
      holdsWithoutValue: !base.holdsWithoutValue,
      cost: (base.cost ?? 0) + 1,
      condition: condition && negateCondition(condition),
      constraint: constraint && {
        accepts: (left, right) => constraint.accepts(left, right),
        requirement: constraint.requirement,
        worthTrying: (left, right) => constraint.worthTrying?.(left, right) ?? true,
      },
    };
  },
};

export default { name: "@orebac/plugin-negation", operatorModifiers: [negation] } satisfies Plugin;
