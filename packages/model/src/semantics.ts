/** The meaning of ORAL, written for reading rather than speed. The fast evaluator is tested against it. */
import { Acl } from "./acl.js";
import { applyOperator, type Operator, truthOnOverlap } from "./language/operator.js";
import { membersOf, type Scalar, setOf, type Value } from "./language/value.js";
import type { ObjectModel, OralObject } from "./object-model.js";
import { type PathStep, type TypedPath, typePath } from "./path.js";
import type { Condition, Constraint, Path, Rule } from "./rule.js";

/** `undefined` is the third truth value: the answer turns on a value that is not known. */
export type Truth = boolean | undefined;

/** A field of an object whose value is not known, or not in full. @internal */
export interface UnknownCell {
  readonly object: OralObject;
  readonly field: string;
}

/** What a path yields for sure, and the unknown values behind which there may be more. */
export interface Reading {
  readonly value: Value | undefined;
  readonly unknown: readonly UnknownCell[];
}

/** nav(o, p), as far as it is known. Objects appear as their ids; no value and the empty set are both `undefined`. */
export function navigate(objects: ObjectModel, object: OralObject, path: Path): Value | undefined {
  return read(objects, object, path).value;
}

/** Whether a path runs into no unknown value. */
export function isKnown(objects: ObjectModel, object: OralObject, path: Path): boolean {
  return !objects.hasUnknowns || read(objects, object, path).unknown.length === 0;
}

function read(objects: ObjectModel, object: OralObject, path: Path): Reading {
  return readTyped(objects, object, typePath(objects.classes, object.className, path));
}

export function readTyped(
  objects: ObjectModel,
  object: OralObject,
  { steps, multiplicity }: TypedPath,
): Reading {
  const unknown: UnknownCell[] = [];
  let reached: readonly OralObject[] = [object];
  let values: readonly Scalar[] = [object.id];
  for (const step of steps) {
    if (step.field.isReference) {
      reached = [...new Set(reached.flatMap((from) => followStep(objects, from, step, unknown)))];
      values = reached.map(({ id }) => id);
    } else {
      values = reached.flatMap((from) => membersIn(from, step.field.name, unknown));
    }
  }
  if (values.length === 0) return { value: undefined, unknown };
  return { value: multiplicity === "many" ? setOf(values) : values[0], unknown };
}

function membersIn(object: OralObject, field: string, unknown: UnknownCell[]): readonly Scalar[] {
  if (object.unknown?.has(field)) unknown.push({ object, field });
  return membersOf(object.fields.get(field) ?? []);
}

/**
 * The objects that one step along a reference field leads to for sure. The unknown values met are added to `unknown`.
 * @internal
 */
export function followStep(
  objects: ObjectModel,
  start: OralObject,
  { field, modifier }: PathStep,
  unknown: UnknownCell[] = [],
): OralObject[] {
  const next = (from: OralObject): OralObject[] =>
    objects.classes.isA(from.className, field.owner)
      ? membersIn(from, field.name, unknown).map(
          (id) => objects.all[objects.numberOf(field.type, String(id)) as number],
        )
      : [];
  if (!modifier) return next(start);
  const before = unknown.length;
  const reached = [...modifier.follow(start, next)];
  if (unknown.length > before && !modifier.isMonotone) return [];
  return reached.filter(({ className }) => objects.classes.isA(className, field.type));
}

/** An unknown value on either side makes an atom unknown, unless the known parts overlap and that settles it. */
export function truthOfAtom(
  operator: Operator,
  form: "condition" | "constraint",
  left: Reading,
  right: Reading,
): Truth {
  const onKnownParts = applyOperator(operator, left.value, right.value);
  if (left.unknown.length === 0 && right.unknown.length === 0) return onKnownParts;
  return onKnownParts === truthOnOverlap(operator, form) ? onKnownParts : undefined;
}

export function truthOfCondition(
  objects: ObjectModel,
  object: OralObject,
  { path, operator, value }: Condition,
): Truth {
  return truthOfAtom(objects.classes.language.operator(operator), "condition", read(objects, object, path), {
    value,
    unknown: [],
  });
}

export function truthOfConstraint(
  objects: ObjectModel,
  subject: OralObject,
  resource: OralObject,
  constraint: Constraint,
): Truth {
  return truthOfAtom(
    objects.classes.language.operator(constraint.operator),
    "constraint",
    read(objects, subject, constraint.subjectPath),
    read(objects, resource, constraint.resourcePath),
  );
}

/** o ⊨ c: the condition is definitely true. */
export function satisfiesCondition(objects: ObjectModel, object: OralObject, condition: Condition): boolean {
  return truthOfCondition(objects, object, condition) === true;
}

/** ⟨s, r⟩ ⊨ c: the constraint is definitely true. */
export function satisfiesConstraint(
  objects: ObjectModel,
  subject: OralObject,
  resource: OralObject,
  constraint: Constraint,
): boolean {
  return truthOfConstraint(objects, subject, resource, constraint) === true;
}

/** ⟦π⟧: the grants of the rules, found by trying every pair of objects. */
export function meaningOf(objects: ObjectModel, rules: readonly Rule[]): Acl {
  const satisfying = (className: string, condition: readonly Condition[]): [number, OralObject][] =>
    [...objects.all.entries()].filter(
      ([, object]) =>
        objects.classes.isA(object.className, className) &&
        condition.every((atom) => satisfiesCondition(objects, object, atom)),
    );
  return new Acl(objects, (add) => {
    for (const rule of rules) {
      const resources = satisfying(rule.resourceType, rule.resourceCondition);
      for (const [s, subject] of satisfying(rule.subjectType, rule.subjectCondition)) {
        for (const [r, resource] of resources) {
          if (!rule.constraint.every((atom) => satisfiesConstraint(objects, subject, resource, atom)))
            continue;
          for (const action of rule.actions) add(s, r, action);
        }
      }
    }
  });
}
