/** The meaning of ORAL, written for reading rather than speed. The fast evaluator is tested against it. */
import { Acl } from "./acl.js";
import { applyOperator } from "./language/operator.js";
import { membersOf, type Scalar, setOf, type Value } from "./language/value.js";
import type { ObjectModel, OralObject } from "./object-model.js";
import { type Path, type PathStep, type TypedPath, typePath } from "./path.js";
import type { Condition, Constraint, Rule } from "./rule.js";

/** nav(o, p). Objects appear as their ids; no value and the empty set are both `undefined`. */
export function navigate(objects: ObjectModel, object: OralObject, path: Path): Value | undefined {
  return navigateTyped(objects, object, typePath(objects.classes, object.className, path));
}

export function navigateTyped(
  objects: ObjectModel,
  object: OralObject,
  { steps, multiplicity }: TypedPath,
): Value | undefined {
  let reached: readonly OralObject[] = [object];
  let values: readonly Scalar[] = [object.id];
  for (const step of steps) {
    if (step.field.isReference) {
      reached = [...new Set(reached.flatMap((from) => followStep(objects, from, step)))];
      values = reached.map(({ id }) => id);
    } else {
      values = reached.flatMap((from) => from.fields.get(step.field.name) ?? []);
    }
  }
  if (values.length === 0) return undefined;
  return multiplicity === "many" ? setOf(values) : values[0];
}

/** The objects that one step along a reference field leads to. */
export function followStep(
  objects: ObjectModel,
  start: OralObject,
  { field, modifier }: PathStep,
): OralObject[] {
  const next = (from: OralObject): OralObject[] =>
    objects.classes.isA(from.className, field.owner)
      ? membersOf(from.fields.get(field.name) ?? []).map(
          (id) => objects.all[objects.numberOf(field.type, String(id)) as number],
        )
      : [];
  if (!modifier) return next(start);
  return [...modifier.follow(start, next)].filter(({ className }) =>
    objects.classes.isA(className, field.type),
  );
}

/** o ⊨ c */
export function satisfiesCondition(objects: ObjectModel, object: OralObject, condition: Condition): boolean {
  const operator = objects.classes.language.operator(condition.operator);
  return applyOperator(operator, navigate(objects, object, condition.path), condition.value);
}

/** ⟨s, r⟩ ⊨ c */
export function satisfiesConstraint(
  objects: ObjectModel,
  subject: OralObject,
  resource: OralObject,
  constraint: Constraint,
): boolean {
  return applyOperator(
    objects.classes.language.operator(constraint.operator),
    navigate(objects, subject, constraint.subjectPath),
    navigate(objects, resource, constraint.resourcePath),
  );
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
