// Atoms as conditions. A positive one needs a value on each side, and a negated one is its exact complement.
import {
  type Condition,
  type Constraint,
  InputError,
  membersOf,
  type Operator,
  type Path,
  type Rule,
  type Scalar,
  typePath,
} from "@orebac/model";
import { idOf } from "./names.js";
import { type Cursor, forwards } from "./paths.js";
import { arrived, isRow, type Place } from "./places.js";
import type { Query } from "./query.js";
import { allOf, anyOf, type Scope } from "./scope.js";
import type { Row } from "./tables.js";
import type { Term } from "./terms.js";
import { datatypeTranslation, operatorTranslation, type SqlTranslation } from "./translations.js";

/** The members of one side of an atom, as the rows of a subquery. With a goal, just that one. */
type Side = (scope: Scope, goal?: Place) => Cursor[];

/** The subqueries of which one has a row if an atom holds. */
type Witnesses = (scope: Scope, translation: SqlTranslation) => Scope[];

/** The cursor's scope, where it meets all the conditions. */
export function meeting(
  query: Query,
  { scope, place }: Cursor,
  className: string,
  conditions: readonly Condition[],
): Scope {
  return conditions.reduce(
    (sofar, each) => sofar.where(holds(query, { scope: sofar, place }, className, each)),
    scope,
  );
}

/** That a condition holds for an instance of `className`. */
export function holds(
  query: Query,
  { scope, place }: Cursor,
  className: string,
  { path, operator, value }: Condition,
): string {
  const { tables } = query;
  const { terms } = tables;
  const { constant } = datatypeTranslation(tables, typePath(tables.classes, className, path).type);
  const constants = membersOf(value);
  const valuesIn = (inner: Scope): { scope: Scope; term: Term }[] =>
    forwards(query, { scope: inner, place }, className, path).map((at) => ({
      scope: at.scope,
      term: isRow(at.place) ? idOf(tables, at.scope, at.place) : at.place,
    }));
  const isAmong = (term: Term, some: readonly Scalar[]): string =>
    constant
      ? anyOf(some.map((each) => `${term.sql} = ${constant(each)}`))
      : terms.among(term, some.map(String));
  const having = (inner: Scope, test: (term: Term) => string): Scope[] =>
    valuesIn(inner).map((at) => at.scope.where(test(at.term)));

  return decided(query, scope, tables.classes.language.operator(operator), (inner, translation) => {
    if (typeof translation === "function") {
      requireSingle(query, className, path);
      const right = constants.map(
        (each) => constant?.(each) ?? (typeof each === "string" ? terms.literal(each) : String(each)),
      );
      const test = (term: Term): string =>
        `(${translation(operandOf(query, term), right.join(", "), tables.dialect.name)})`;
      return having(inner, (term) => allOf([terms.hasValue(term), test(term)]));
    }
    if (translation === "overlap") return having(inner, (term) => isAmong(term, constants));
    const hasEach = (): string[] =>
      constants.map((each) => inner.exists((sub) => having(sub, (term) => isAmong(term, [each]))));
    const hasNoOther = (): string[] => [
      inner.exists((sub) => having(sub, (term) => terms.hasValue(term))),
      inner.notExists((sub) =>
        having(sub, (term) => allOf([terms.hasValue(term), `NOT (${isAmong(term, constants)})`])),
      ),
    ];
    const needsEach = translation !== "subset";
    const needsNoOther = translation === "subset" || translation === "same-set";
    return constants.length === 0
      ? []
      : [inner.where(...(needsEach ? hasEach() : []), ...(needsNoOther ? hasNoOther() : []))];
  });
}

/** That a constraint holds between two rows. */
export function ties(
  query: Query,
  scope: Scope,
  rule: Rule,
  subject: Row,
  resource: Row,
  constraint: Constraint,
): string {
  const { terms, dialect, classes } = query.tables;
  const left = sideOf(query, subject, rule.subjectType, constraint.subjectPath);
  const right = sideOf(query, resource, rule.resourceType, constraint.resourcePath);
  return decided(query, scope, classes.language.operator(constraint.operator), (inner, translation) => {
    if (translation === "overlap")
      return left(inner).flatMap((at) => right(at.scope, at.place).map((each) => each.scope));
    const valued = (side: Side, within: Scope): Cursor[] =>
      side(within).map((at) =>
        isRow(at.place) ? at : { ...at, scope: at.scope.where(terms.hasValue(at.place)) },
      );
    if (typeof translation === "function") {
      requireSingle(query, rule.subjectType, constraint.subjectPath);
      requireSingle(query, rule.resourceType, constraint.resourcePath);
      return valued(left, inner).flatMap((ours) =>
        valued(right, ours.scope).map((theirs) => {
          const [a, b] = [ours, theirs].map((at) =>
            operandOf(query, isRow(at.place) ? idOf(query.tables, at.scope, at.place) : at.place),
          );
          return theirs.scope.where(`(${translation(a, b, dialect.name)})`);
        }),
      );
    }
    const includes = (whole: Side, part: Side): string[] => [
      inner.exists((sub) => valued(part, sub).map((at) => at.scope)),
      inner.notExists((sub) =>
        valued(part, sub).map((at) =>
          at.scope.where(at.scope.notExists((last) => whole(last, at.place).map((each) => each.scope))),
        ),
      ),
    ];
    return [
      inner.where(
        ...(translation === "subset" ? [] : includes(left, right)),
        ...(translation === "superset" ? [] : includes(right, left)),
      ),
    ];
  });
}

function decided(query: Query, scope: Scope, operator: Operator, witnesses: Witnesses): string {
  const translation = operatorTranslation(query.tables.classes.language, operator.complementOf ?? operator);
  const build = (inner: Scope): Scope[] => witnesses(inner, translation);
  return operator.complementOf ? scope.notExists(build) : scope.exists(build);
}

function sideOf(query: Query, row: Row, className: string, path: Path): Side {
  const follow: Side = (scope, goal) => forwards(query, { scope, place: row }, className, path, goal);
  if (path.at(-1) !== "id") return follow;
  return (scope, goal) =>
    follow(scope).flatMap((at) =>
      arrived(
        query,
        { ...at, place: isRow(at.place) ? idOf(query.tables, at.scope, at.place) : at.place },
        goal,
      ),
    );
}

function operandOf({ tables }: Query, term: Term): string {
  return ["integer", "boolean", "own"].includes(term.kind) ? term.sql : tables.terms.text(term);
}

function requireSingle({ tables }: Query, className: string, path: Path): void {
  if (typePath(tables.classes, className, path).multiplicity === "many")
    throw new InputError(`an operator's own SQL compares single values, and ${path.join(".")} is a set`);
}
