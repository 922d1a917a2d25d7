import { type Condition, membersOf, type Scalar, typePath } from "@orebac/model";
import { decided, operandOf, requireSingle } from "./atoms.js";
import { idOf } from "./names.js";
import { type Cursor, isRow } from "./places.js";
import type { Query } from "./query.js";
import { allOf, anyOf, type Scope } from "./scope.js";
import type { Term } from "./terms.js";
import { datatypeTranslation } from "./translations.js";

/** That a condition holds for an instance of `className`, whose values for its path `follow` gives. */
export function holdsAlong(
  query: Query,
  scope: Scope,
  className: string,
  { path, operator, value }: Condition,
  follow: (scope: Scope) => Cursor[],
): string {
  const { tables } = query;
  const { terms } = tables;
  const { constant } = datatypeTranslation(tables, typePath(tables.classes, className, path).type);
  const constants = membersOf(value);
  const valuesIn = (inner: Scope): { scope: Scope; term: Term }[] =>
    follow(inner).map((at) => ({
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
