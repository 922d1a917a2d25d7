import { type Constraint, InputError, type Rule, typePath } from "@orebac/model";
import { ties } from "./constraints.js";
import { backwards, forwards, meeting } from "./paths.js";
import { isRow } from "./places.js";
import type { Query } from "./query.js";
import type { Scope } from "./scope.js";
import type { At, Row } from "./tables.js";
import { operatorTranslation } from "./translations.js";

/** A query whose rows are the pairs that a rule permits. */
export interface Pairs {
  readonly scope: Scope;
  readonly subject: Row;
  readonly resource: Row;
}

/** The resources that a rule permits to a subject, found by walking from the subject where a constraint shows the way. */
export function walkedPairs(query: Query, rule: Rule, start: At): Pairs[] {
  const { subjectType, resourceType } = rule;
  const way = wayOf(query, rule);
  const rest = { ...rule, subjectCondition: [], constraint: rule.constraint.filter((each) => each !== way) };
  return query.tables.narrowed(start, subjectType).flatMap((at) => {
    const subject = { ...at, scope: meeting(query, at, subjectType, rule.subjectCondition) };
    const reached = way
      ? forwards(query, subject, subjectType, way.subjectPath).flatMap((middle) =>
          backwards(query, middle, resourceType, way.resourcePath),
        )
      : query.tables.rowsOf(subject.scope, resourceType);
    return reached.flatMap(({ scope, place }) =>
      isRow(place) ? testedPairs(query, rest, { scope, subject: at.place, resource: place }) : [],
    );
  });
}

/** The same pairs, as far as a rule permits them. */
export function testedPairs(query: Query, rule: Rule, pairs: Pairs): Pairs[] {
  const { tables } = query;
  return tables.narrowed({ scope: pairs.scope, place: pairs.subject }, rule.subjectType).flatMap((ours) =>
    tables.narrowed({ scope: ours.scope, place: pairs.resource }, rule.resourceType).map((theirs) => {
      const [subject, resource] = [ours.place, theirs.place];
      const ofSubject = meeting(
        query,
        { scope: theirs.scope, place: subject },
        rule.subjectType,
        rule.subjectCondition,
      );
      const ofBoth = meeting(
        query,
        { scope: ofSubject, place: resource },
        rule.resourceType,
        rule.resourceCondition,
      );
      const scope = rule.constraint.reduce(
        (sofar, each) => sofar.where(ties(query, sofar, rule, subject, resource, each)),
        ofBoth,
      );
      return { scope, subject, resource };
    }),
  );
}

export function requireTables({ tables }: Query, { subjectType, resourceType }: Rule): void {
  const untabled = [subjectType, resourceType].find((type) => tables.homesOf(type).length === 0);
  if (untabled) throw new InputError(`no table lists the objects of ${untabled}`);
}

/** The constraint to walk along. Sides that meet at an object narrow the pairs more than those that meet at a value. */
function wayOf({ tables }: Query, { constraint, subjectType }: Rule): Constraint | undefined {
  const { classes } = tables;
  const ways = constraint.filter(({ operator: name, subjectPath }) => {
    const operator = classes.language.operator(name);
    return (
      !operator.complementOf &&
      subjectPath.at(-1) !== "id" &&
      operatorTranslation(classes.language, operator) === "overlap"
    );
  });
  const meetsAtRow = ({ subjectPath }: Constraint): boolean =>
    tables.homesOf(typePath(classes, subjectType, subjectPath).type).length > 0;
  return ways.find(meetsAtRow) ?? ways[0];
}
