import {
  type ConditionAtom,
  type ConstraintAtom,
  type Evaluator,
  fitsTypes,
  type IndexedRule,
} from "@orebac/evaluator";
import type { PathStep } from "@orebac/model";

/** A rule without its actions. */
export type Body = Omit<IndexedRule, "actions">;

export type Types = Pick<Body, "subjectType" | "resourceType">;

/** An atom with its place in a rule. */
export type Literal =
  | { readonly part: "subject" | "resource"; readonly atom: ConditionAtom }
  | { readonly part: "constraint"; readonly atom: ConstraintAtom };

export function bodyOf({ subjectType, resourceType }: Types, literals: readonly Literal[]): Body {
  const body = {
    subjectType,
    resourceType,
    subjectCondition: [] as ConditionAtom[],
    resourceCondition: [] as ConditionAtom[],
    constraint: [] as ConstraintAtom[],
  };
  for (const literal of literals) {
    if (literal.part === "constraint") body.constraint.push(literal.atom);
    else if (literal.part === "subject") body.subjectCondition.push(literal.atom);
    else body.resourceCondition.push(literal.atom);
  }
  return body;
}

export function literalsOf(body: Body): Literal[] {
  return [
    ...body.subjectCondition.map((atom): Literal => ({ part: "subject", atom })),
    ...body.resourceCondition.map((atom): Literal => ({ part: "resource", atom })),
    ...body.constraint.map((atom): Literal => ({ part: "constraint", atom })),
  ];
}

/** Equal for equal literals of one evaluator, and only for them. */
export function numberOf({ part, atom }: Literal): number {
  return 2 * atom.number + (part === "resource" ? 1 : 0);
}

export function keyOf(body: Body): string {
  const numbers = literalsOf(body).map(numberOf);
  return `${body.subjectType} ${body.resourceType} ${numbers.sort((a, b) => a - b)}`;
}

/** Spelt out, since a spread here is several times slower. */
export function ruleOf(
  { subjectType, subjectCondition, resourceType, resourceCondition, constraint }: Body,
  actions: readonly string[],
): IndexedRule {
  return { subjectType, subjectCondition, resourceType, resourceCondition, constraint, actions };
}

export function stepsOf({ part, atom }: Literal): readonly PathStep[] {
  return part === "constraint" ? [...atom.left.steps, ...atom.right.steps] : atom.operand.steps;
}

/** The body on the parent of either class, where it is still well-formed. */
export function* onParents(evaluator: Evaluator, body: Body): Iterable<Body> {
  const { classes } = evaluator.objects;
  for (const type of ["subjectType", "resourceType"] as const) {
    const parent = classes.parent(body[type]);
    const wider = { ...body, [type]: parent, actions: [] };
    if (parent !== undefined && fitsTypes({ classes, evaluator }, wider)) yield wider;
  }
}

/** The same body, with the conditions that their operator can write as one so written. */
export function conjoined(evaluator: Evaluator, body: Body): Body {
  return {
    ...body,
    subjectCondition: evaluator.conjoin(body.subjectCondition),
    resourceCondition: evaluator.conjoin(body.resourceCondition),
  };
}
