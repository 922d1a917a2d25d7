import { type Acl, areComparable, type ClassModel, type Field, type Path } from "@orebac/model";
import type { ConstraintAtom } from "../constraint-atom.js";
import type { Evaluator } from "../evaluator.js";
import { findRoutes } from "../routes/find-routes.js";
import { type Hop, Hops } from "../routes/hop.js";
import { Survey } from "../routes/survey.js";
import { likelyRoutes } from "../routes/telling-routes.js";

type Step = Pick<Hop, "field" | "isBackward" | "modifier">;

/** How many times over the grants are explained, each time by other routes. */
const ROUNDS = 2;

/**
 * The constraints that follow the routes which say most of the ACL. With relations, to list all paths by type would
 * give thousands before the long ones that matter.
 */
export function routeConstraints(
  evaluator: Evaluator,
  acl: Acl,
  subjectType: string,
  resourceType: string,
): ConstraintAtom[] {
  const { classes } = evaluator.objects;
  const survey = new Survey(acl, subjectType, resourceType);
  const routes = likelyRoutes(survey, findRoutes(survey, new Hops(evaluator)), ROUNDS);
  const atoms = (subjectPath: Path, resourcePath: Path): ConstraintAtom[] => {
    const [left, right] = [
      evaluator.path(subjectType, subjectPath),
      evaluator.path(resourceType, resourcePath),
    ];
    if (!areComparable(classes, left, right)) return [];
    return classes.language.operators
      .filter(({ constraint: form }) => form?.whenOverlapping === "exactly" && form.accepts(left, right))
      .map((operator) => evaluator.constraint(left, operator, right));
  };
  return routes.flatMap(({ hops }) => {
    // The paths may meet at any point of the route. The best offers most filters and repeats no relation, and is late.
    const ways = [...hops.keys(), hops.length].reverse().map((meeting) => {
      const back = hops.slice(meeting).map((hop) => ({ ...hop, isBackward: !hop.isBackward }));
      const subjectPaths = pathsAlong(classes, subjectType, back.reverse());
      const resourcePaths = pathsAlong(classes, resourceType, hops.slice(0, meeting));
      return subjectPaths.flatMap((left) => resourcePaths.flatMap((right) => atoms(left, right)));
    });
    const most = Math.max(...ways.map(({ length }) => length));
    const richest = ways.filter(({ length }) => length === most);
    return richest.find((way) => !way.some(repeatsRelation)) ?? richest[0];
  });
}

function repeatsRelation({ left, right }: ConstraintAtom): boolean {
  return [...left.steps, ...right.steps].some(({ field, modifier }) => modifier && field.relation);
}

/** The paths that take these steps. A step backward needs a relation, and there may be one for each filter. */
function pathsAlong(classes: ClassModel, className: string, steps: readonly Step[]): Path[] {
  if (steps.length === 0) return [[]];
  const suffix = steps[0].modifier?.suffix ?? "";
  return classes.fields(className).flatMap((field) => {
    const taken = stepsTakenBy(field, steps);
    const rests = taken > 0 ? pathsAlong(classes, field.type, steps.slice(taken)) : [];
    return rests.map((rest) => [field.name + suffix, ...rest]);
  });
}

/** How many of the first steps the field takes at once; 0 if it goes another way. */
function stepsTakenBy(candidate: Field, [first, ...further]: readonly Step[]): number {
  if (!first.isBackward) return candidate === first.field ? 1 : 0;
  const { source = candidate.type, link = candidate.reverseOf, target = [] } = candidate.relation ?? {};
  const enters = source === first.field.owner && link === first.field.name;
  const goesOn = target.every((name, i) => {
    const step = further.at(i);
    return step?.field.name === name && !step.isBackward && !step.modifier && !first.modifier;
  });
  return enters && goesOn ? 1 + target.length : 0;
}
