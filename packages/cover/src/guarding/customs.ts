import { type AclJudge, fitsTypes } from "@orebac/evaluator";
import { namesIndividuals } from "@orebac/metrics";
import { type Acl, isIdentityCondition } from "@orebac/model";
import { bodyOf, type Literal, literalsOf, numberOf, ruleOf } from "../body.js";
import { DENIALS_PER_GRANT } from "../parameters.js";
import type { Duty } from "./duty.js";

/**
 * For each rule, the atoms of other rules that it probably lost.
 *
 * A rule's own grants cannot tell whether an atom that holds for all of them is meant: they are the same either way.
 * The rules where it makes a difference can. Some use it, others give a grant that it would refuse, and those are the
 * odds. A missing guard wrongly grants the very requests that a false one wrongly denies, so only the odds matter.
 */
export function customaryGuards(duties: readonly Duty[], { evaluator, acl }: AclJudge): Map<Duty, Literal[]> {
  const context = { classes: acl.objects.classes, evaluator };
  const guards = new Map(duties.map((duty): [Duty, Literal[]] => [duty, []]));
  for (const { literal, users } of usesOfAtoms(duties, acl)) {
    const others = duties.filter(
      (duty) => !users.has(duty) && fitsTypes(context, ruleOf(bodyOf(duty.rule, [literal]), [])),
    );
    const silent = others.filter((duty) => duty.survives(literal));
    // One more than were seen, so that a use is not certain merely because few rules are there to differ.
    const against = others.length - silent.length + 1;
    if (DENIALS_PER_GRANT * users.size > against) for (const duty of silent) guards.get(duty)?.push(literal);
  }
  return guards;
}

interface Uses {
  readonly literal: Literal;
  readonly users: Set<Duty>;
}

/** An atom that picks out individuals is an exception to a policy, never its custom. */
function usesOfAtoms(duties: readonly Duty[], acl: Acl): Uses[] {
  const uses = new Map<number, Uses>();
  for (const duty of duties) {
    for (const literal of literalsOf(duty.rule)) {
      const entry = uses.get(numberOf(literal)) ?? { literal, users: new Set() };
      uses.set(numberOf(literal), entry);
      entry.users.add(duty);
    }
  }
  return [...uses.values()].filter(
    ({ literal: { part, atom } }) =>
      part === "constraint" || !(isIdentityCondition(atom) || namesIndividuals(atom, acl)),
  );
}
