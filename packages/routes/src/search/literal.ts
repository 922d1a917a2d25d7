import type { Operator } from "@orebac/model";
import type { Attribute, Filter, Test } from "../conditions/attribute.js";
import { memberTest } from "../conditions/tests.js";
import type { Priced } from "../graph/graph.js";
import { isFilterable, type Meeting, type Route } from "../graph/meetings.js";

export type Side = "subject" | "resource";

export interface ConditionLiteral {
  readonly key: string;
  readonly kind: Side;
  readonly test: Test;
}

export interface RouteLiteral {
  readonly key: string;
  readonly kind: "route";
  readonly route: Route;
  readonly filters: readonly Filter[];
  readonly isNegated: boolean;
}

export interface ComparisonLiteral extends Priced {
  readonly kind: "comparison";
  /** The subject's attribute and the resource's. */
  readonly left: Attribute;
  readonly right: Attribute;
  readonly operator: Operator;
}

/** What joins a subject and a resource. */
export type Tie = RouteLiteral | ComparisonLiteral;

export type Literal = ConditionLiteral | Tie;

/** A rule without its classes and actions. */
export type Body = readonly Literal[];

export function conditionLiteral(kind: Side, test: Test): ConditionLiteral {
  return { key: `${kind} ${test.key}`, kind, test };
}

export function routeLiteral(
  route: Route,
  filters: readonly Filter[] = [],
  isNegated: boolean = false,
): RouteLiteral {
  const parts = filters.map(({ position, test }) => `${position}:${test.key}`).sort();
  return {
    key: `${isNegated ? "!" : ""}${route.key}(${parts.join(";")})`,
    kind: "route",
    route,
    filters,
    isNegated,
  };
}

export function keyOf(body: Body): string {
  return body
    .map(({ key }) => key)
    .sort()
    .join("\n");
}

/** The body less each condition that allows all the values of another on the same path, and more. */
export function withoutImplied(body: Body): Body {
  const conditions = body.filter((literal) => "test" in literal);
  const isImplied = ({ kind, test }: ConditionLiteral): boolean =>
    conditions.some((other) => other.kind === kind && isNarrower(other.test, test));
  const implied = new Set<Literal>(conditions.filter(isImplied));
  return body.filter((literal) => !implied.has(literal));
}

function isNarrower(narrow: Test, wide: Test): boolean {
  const listsValues = narrow.operator === wide.operator && wide.operator.condition?.selectsMembers === true;
  const isProperPart =
    narrow.named.length < wide.named.length && narrow.named.every((code) => wide.named.includes(code));
  return listsValues && narrow.attribute.key === wide.attribute.key && isProperPart;
}

/** The plainest meeting at which each filter can be said, if there is one. */
export function meetingOf(literal: RouteLiteral): Meeting | undefined {
  return literal.route.meetings.find(({ position }) => canSayAt(literal, position));
}

/** Whether the subject's path and the resource's can meet at a position, with each filter said on one of them. */
export function canSayAt({ route: { hops, meetings }, filters }: RouteLiteral, meeting: number): boolean {
  const canMeet = meetings.some(({ position }) => position === meeting);
  return canMeet && filters.every(({ position }) => isFilterable(hops, position, meeting));
}

/** The body less each one of its literals and filters in turn. */
export function partsRemoved(body: Body): Body[] {
  return body.flatMap((literal, i) => {
    const rest = body.toSpliced(i, 1);
    if (literal.kind !== "route") return [rest];
    const { route, filters, isNegated } = literal;
    return [
      rest,
      ...filters.map((_, j) => body.with(i, routeLiteral(route, filters.toSpliced(j, 1), isNegated))),
    ];
  });
}

/** The body with each one value fewer in a set of constants. */
export function valuesRemoved(body: Body): Body[] {
  const narrower = ({ attribute, operator, named, isNegated }: Test): Test[] =>
    named.length > 1 && !isNegated
      ? named.map((_, i) => memberTest(attribute, operator, named.toSpliced(i, 1)))
      : [];
  return body.flatMap((literal, i) => {
    if (literal.kind === "comparison") return [];
    if (literal.kind !== "route")
      return narrower(literal.test).map((test) => body.with(i, conditionLiteral(literal.kind, test)));
    const { route, filters, isNegated } = literal;
    return filters.flatMap(({ position, test: wide }, j) =>
      narrower(wide).map((test) =>
        body.with(i, routeLiteral(route, filters.with(j, { position, test }), isNegated)),
      ),
    );
  });
}

export function withTests(body: Body, change: (test: Test) => Test): Body {
  return body.map((literal) => {
    if (literal.kind === "comparison") return literal;
    if (literal.kind !== "route") return conditionLiteral(literal.kind, change(literal.test));
    const filters = literal.filters.map(({ position, test }) => ({ position, test: change(test) }));
    return routeLiteral(literal.route, filters, literal.isNegated);
  });
}
