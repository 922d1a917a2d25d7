import type { ConditionAtom, ConstraintAtom, IndexedPath, IndexedRule } from "@orebac/evaluator";
import { Acl, type Grant } from "@orebac/model";

/** Subjects or resources. What is asked of the one is asked of the other, so it is written once, for a side. */
export interface Side {
  readonly name: "subject" | "resource";
  readonly other: "subject" | "resource";
  /** The ACL and the rules' grants, each with this side's objects in the place of the subjects. */
  readonly held: Acl;
  readonly given: Acl;
}

export type Sides = Readonly<Record<Side["name"], Side>>;

export function sidesOf(held: Acl, given: Acl): Sides {
  return {
    subject: { name: "subject", other: "resource", held, given },
    resource: { name: "resource", other: "subject", held: transposed(held), given: transposed(given) },
  };
}

function transposed({ objects, size, subjectOf, resourceOf, actionOf, actions }: Acl): Acl {
  return new Acl(objects, (add) => {
    for (let i = 0; i < size; i++) add(resourceOf[i], subjectOf[i], actions[actionOf[i]]);
  });
}

/** The objects with which this one has the action. */
export function partnersIn(acl: Acl, object: number, action: string): Int32Array {
  const number = acl.actionNumber(action);
  return acl.resourceOf.subarray(acl.seek(object, number, 0), acl.seek(object, number + 1, 0));
}

export function countIn({ firstGrant }: Acl, object: number): number {
  return firstGrant[object + 1] - firstGrant[object];
}

export function grantsIn(acl: Acl, object: number): Grant[] {
  return Array.from({ length: countIn(acl, object) }, (_, i) => acl.grant(acl.firstGrant[object] + i));
}

export function typeOn(side: Side["name"], rule: IndexedRule): string {
  return side === "subject" ? rule.subjectType : rule.resourceType;
}

export function conditionsOn(side: Side["name"], rule: IndexedRule): readonly ConditionAtom[] {
  return side === "subject" ? rule.subjectCondition : rule.resourceCondition;
}

export function pathOn(side: Side["name"], atom: ConstraintAtom): IndexedPath {
  return side === "subject" ? atom.left : atom.right;
}

/** The paths that a rule follows from this side. */
export function pathsOn(side: Side["name"], rule: IndexedRule): IndexedPath[] {
  return [
    ...conditionsOn(side, rule).map(({ operand }) => operand),
    ...rule.constraint.map((atom) => pathOn(side, atom)),
  ];
}
