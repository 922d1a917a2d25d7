/**
 * The grammar's atoms hold one constant each. Those that select members of a set, on one path, stand together for
 * the atom with all their constants: `p = a` beside `p = b` is `p in {a, b}`, since no object is both.
 * So do those that their operator can conjoin.
 */
import type { ConditionAtom, ConstraintAtom, Evaluator } from "@orebac/evaluator";
import { isSet, membersOf } from "@orebac/model";

export function joinsSiblings({ definition: { condition } }: ConditionAtom): boolean {
  return condition?.constant === "set" && condition.selectsMembers === true;
}

/** The atoms, in groups that each stand for one atomic condition or constraint. */
export function groupSets<A extends ConditionAtom | ConstraintAtom>(atoms: readonly A[]): A[][] {
  const groups: A[][] = [];
  for (const atom of atoms) {
    const set = groups.find(([first]) => areSiblings(first, atom));
    if (set) set.push(atom);
    else groups.push([atom]);
  }
  return groups;
}

function areSiblings(a: ConditionAtom | ConstraintAtom, b: ConditionAtom | ConstraintAtom): boolean {
  return (
    "path" in a && "path" in b && joinsSiblings(a) && a.operand === b.operand && a.definition === b.definition
  );
}

export function splitSets(evaluator: Evaluator, condition: readonly ConditionAtom[]): ConditionAtom[] {
  return condition.flatMap((atom) =>
    joinsSiblings(atom) || (atom.definition.condition?.conjoin && isSet(atom.value))
      ? membersOf(atom.value).map((member) => evaluator.condition(atom.operand, atom.definition, [member]))
      : atom,
  );
}

export function joinSets(evaluator: Evaluator, leaves: readonly ConditionAtom[]): readonly ConditionAtom[] {
  const joined: ConditionAtom[] = [];
  for (const atom of leaves) {
    const { operand, definition } = atom;
    let at = joinsSiblings(atom) ? joined.length - 1 : -1;
    while (at >= 0 && (joined[at].operand !== operand || joined[at].definition !== definition)) at--;
    if (at < 0) joined.push(atom);
    else
      joined[at] = evaluator.condition(operand, definition, [
        ...membersOf(joined[at].value),
        ...membersOf(atom.value),
      ]);
  }
  return evaluator.conjoin(joined);
}
