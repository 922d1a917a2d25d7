import { classPairs, Evaluator } from "@orebac/evaluator";
import { findRoutes, Hops, likelyRoutes, type Route, Survey } from "@orebac/evaluator/routes";
import { type Acl, addRelation, atomKey, type Condition, type Field, type Relation } from "@orebac/model";
import { attributeLegs } from "./attribute-legs.js";
import { filtersFor } from "./filters.js";
import { type Definition, definitionsFor, endsOf, type Leg, legsOf } from "./legs.js";
import { nameFor } from "./relation-names.js";

/** A route of so few hops through join tables is offered to the miners whatever it says alone, since it may serve as a guard or be negated. */
const SHORT_ROUTE = 4;

/**
 * Gives the ACL's objects the relations that its grants call for, if their classes were inferred: those that a rule
 * needs in order to follow a telling route from a resource to its subjects.
 */
export function inferRelations(acl: Acl): Relation[] {
  const { objects } = acl;
  const { classes } = objects;
  if (!classes.isInferred) return [];
  const evaluator = new Evaluator(objects);
  const hops = new Hops(evaluator);
  const pairs = classPairs(acl);
  const known = new Set(
    classes.names
      .flatMap((name) => classes.fields(name))
      .flatMap(definitionsBehind)
      .map(keyOf),
  );
  const subjectTypes = new Set(pairs.map(([subjectType]) => subjectType));
  const define = (definition: Definition): Relation[] => {
    if (known.has(keyOf(definition)) || !classes.declaration(definition.source).isInferred) return [];
    known.add(keyOf(definition));
    const relation = { ...definition, name: nameFor(definition, classes, subjectTypes) };
    addRelation(objects, relation);
    return [relation];
  };
  // These go first, since a filter may use them.
  const describing = attributeLegs(evaluator, hops, pairs).flatMap(define);
  const routed = pairs.flatMap((pair) => alongRoutes(evaluator, new Survey(acl, ...pair), hops));
  return [...describing, ...routed.flatMap(define)];
}

function alongRoutes(evaluator: Evaluator, survey: Survey, hops: Hops): Definition[] {
  const routes = findRoutes(survey, hops);
  const isJoinTable = (className: string): boolean =>
    className !== survey.subjectType &&
    className !== survey.resourceType &&
    hops.from(className).every(({ isBackward }) => !isBackward);
  const isShort = (route: Route): boolean =>
    route.hops.length <= SHORT_ROUTE &&
    route.hops.every(({ isBackward, to }) => !isBackward || isJoinTable(to));
  const useful = new Set([...likelyRoutes(survey, routes, 1), ...routes.filter(isShort)]);
  const journeys = [...useful].map((route) => ({ route, legs: legsOf(route.hops) }));

  // A route may leave some rows by a hop back, as from a project's teams to their members. Subjects need no such split.
  const passesRows = ({ entry, exit }: Leg): boolean =>
    exit !== undefined || (entry.isBackward && !entry.modifier && entry.to !== survey.subjectType);

  // What splits a table on one route splits it on the others too, though they may pass too few rows to show it.
  const filters = new Map<string, Condition[][]>();
  for (const { route, legs } of journeys) {
    for (const leg of legs.filter(passesRows)) {
      const found = filtersFor(evaluator, survey, route, leg);
      filters.set(leg.entry.to, [...(filters.get(leg.entry.to) ?? []), ...found]);
    }
  }
  const refined = (leg: Leg): Leg[] => {
    if (!passesRows(leg)) return [leg];
    const { entry, exit } = leg;
    const fitting = filters
      .get(entry.to)
      ?.filter((filter) => !filter.some(({ path }) => endsOf(leg).includes(path[0])));
    // Rows that are things in their own right need no relation that passes through them, unless it filters them.
    return !exit || fitting?.length || isJoinTable(entry.to)
      ? [{ entry, exit, filters: fitting }]
      : [{ entry }, { entry: exit }];
  };
  return journeys.flatMap(({ legs }) => definitionsFor(legs.flatMap(refined)));
}

function definitionsBehind({ owner, type, relation, reverseOf }: Field): Definition[] {
  if (relation) return [relation];
  return reverseOf === undefined
    ? []
    : [{ owner, source: type, link: reverseOf, conditions: [], target: [] }];
}

function keyOf({ owner, source, link, conditions, target }: Definition): string {
  return [owner, source, link, target.join("."), ...conditions.map(atomKey).sort()].join("\n");
}
