import {
  type Condition,
  isIdentityCondition,
  membersOf,
  type Path,
  type Rule,
  typePath,
} from "@orebac/model";
import type { Expression } from "../lowered.js";
import { lowerResourceCondition, lowerSubjectCondition, selectsMembers } from "./conditions.js";
import { lowerConstraint } from "./constraints.js";
import type { Fact } from "./draft.js";
import { expressionOf, reference } from "./expressions.js";
import { anyoneAt, classProperty, listing, type Scope, viaPolicy } from "./scope.js";
import { translationOf } from "./translations.js";

/** The subjects that a rule admits, as an expression on its resources' type. */
export function lowerRule(scope: Scope, rule: Rule): Expression {
  const { subjectType, resourceType } = rule;
  const tests = rule.constraint.map((atom) => lowerConstraint(scope, rule, atom));
  const required = [
    ...(isClassImplied(scope, rule, "resource") ? [] : [anyoneAt(scope, resourceType)]),
    ...tests.flatMap((test) => test.required),
    ...rule.resourceCondition.map((atom) => lowerResourceCondition(scope, resourceType, atom)),
    ...(isClassImplied(scope, rule, "subject")
      ? []
      : [viaPolicy(scope, listing(scope, classProperty(scope, subjectType)))]),
    ...rule.subjectCondition.map((atom) => lowerSubjectCondition(scope, subjectType, atom)),
  ];
  const excluded = tests.flatMap((test) => test.excluded);
  return expressionOf({ required, excluded }, () => anyoneAt(scope, resourceType));
}

/** Whether the side's class needs no test: it is a root, or the rule needs a relationship that only its instances have. */
function isClassImplied(scope: Scope, rule: Rule, side: "subject" | "resource"): boolean {
  const { classes } = scope.objects;
  const { language } = classes;
  const className = rule[`${side}Type`];
  if (className === scope[side]) return true;
  const startsInClass = (path: Path): boolean => {
    const [first] = typePath(classes, className, path).steps;
    return first?.field.owner === className && !first.modifier;
  };
  const other = side === "subject" ? "resource" : "subject";
  const endsInClass = (path: Path): boolean => {
    const last = typePath(classes, rule[`${other}Type`], path).steps.at(-1);
    return last !== undefined && !last.modifier && classes.isA(last.field.type, className);
  };
  return (
    rule[`${side}Condition`].some(({ path }) => startsInClass(path)) ||
    rule.constraint.some(
      (atom) =>
        translationOf(language, language.operator(atom.operator)) === "overlap" &&
        (atom[`${side}Path`].length > 0
          ? startsInClass(atom[`${side}Path`])
          : endsInClass(atom[`${other}Path`])),
    )
  );
}

/** Whether the rule does nothing but list subjects and resources by id. */
export function isException(
  scope: Scope,
  { subjectCondition, resourceCondition, constraint }: Rule,
): boolean {
  const isList = (atoms: readonly Condition[]): boolean =>
    atoms.length === 1 && isIdentityCondition(atoms[0]) && selectsMembers(scope, atoms[0]);
  return constraint.length === 0 && isList(subjectCondition) && isList(resourceCondition);
}

/** One relation for what some exceptions grant. They all have the scope's types. */
export function directGrants(scope: Scope, action: string, exceptions: readonly Rule[]): Expression {
  const listed = (rule: Rule, side: "subject" | "resource"): string[] =>
    membersOf(rule[`${side}Condition`][0].value)
      .map(String)
      .filter((id) => scope.objects.numberOf(rule[`${side}Type`], id) !== undefined);
  const name = scope.draft.relation({
    type: scope.resource,
    key: ["granted", action],
    label: scope.hasOtherSubjects ? `granted_${action}_to_${scope.subject}` : `granted_${action}`,
    subject: { type: scope.subject },
    comment: "the exceptions, granted by id",
    origin: { kind: "exceptions" },
    *facts(): Iterable<Fact> {
      const granted = new Map<string, Set<string>>();
      for (const rule of exceptions) {
        const subjects = listed(rule, "subject");
        for (const resource of listed(rule, "resource")) {
          const own = granted.get(resource) ?? new Set();
          granted.set(resource, own);
          for (const subject of subjects) own.add(subject);
        }
      }
      for (const [resource, subjects] of granted) for (const subject of subjects) yield [resource, subject];
    },
  });
  return reference(name);
}
