import type { Constraint, Path, Rule } from "@orebac/model";
import { decided, operandOf, requireSingle } from "./atoms.js";
import { idOf } from "./names.js";
import { forwards } from "./paths.js";
import { arrived, type Cursor, isRow, type Place } from "./places.js";
import type { Query } from "./query.js";
import type { Scope } from "./scope.js";
import type { Row } from "./tables.js";

/** The members of one side of an atom, as the rows of a subquery. With a goal, just that one. */
type Side = (scope: Scope, goal?: Place) => Cursor[];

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
