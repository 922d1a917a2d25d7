import {
  areComparable,
  type ClassModel,
  type Condition,
  type Constraint,
  membersOf,
  navigate,
  type ObjectModel,
  type Random,
  type Rule,
  type TypedPath,
  typePath,
} from "@orebac/model";

/** A rule with a few atoms, drawn from all the operators of the objects' language. */
export function randomRule(objects: ObjectModel, actions: readonly string[], random: Random): Rule {
  const { classes } = objects;
  const { operators } = classes.language;
  const [subjectType, resourceType] = [random.pick(classes.names), random.pick(classes.names)];
  const condition = (className: string): Condition[] => {
    const end = randomPath(classes, className, random);
    const typed = end.isReference ? typePath(classes, className, [...end.path, "id"]) : end;
    const seen = objects
      .instances(className)
      .flatMap((object) => membersOf(navigate(objects, object, typed.path) ?? []));
    const [operator] = random.sample(
      operators.filter((each) => each.condition?.accepts(typed)),
      1,
    );
    if (!operator || seen.length === 0) return [];
    const value =
      operator.condition?.constant === "set" ? random.sample(seen, random.integer(1, 2)) : random.pick(seen);
    return [{ path: typed.path, operator: operator.name, value }];
  };
  const constraint = (): Constraint[] => {
    for (let tries = 0; tries < 10; tries++) {
      const [left, right] = [
        randomPath(classes, subjectType, random),
        randomPath(classes, resourceType, random),
      ];
      const fitting = areComparable(classes, left, right)
        ? operators.filter((each) => each.constraint?.accepts(left, right))
        : [];
      if (fitting.length > 0)
        return [{ subjectPath: left.path, operator: random.pick(fitting).name, resourcePath: right.path }];
    }
    return [];
  };
  const upToTwo = <T>(make: () => T[]): T[] =>
    Array.from({ length: random.pick([0, 0, 1, 1, 2]) }, make).flat();
  return {
    subjectType,
    subjectCondition: upToTwo(() => condition(subjectType)),
    resourceType,
    resourceCondition: upToTwo(() => condition(resourceType)),
    constraint: upToTwo(constraint),
    actions: random.sample(actions, random.integer(1, 2)),
  };
}

function randomPath(classes: ClassModel, className: string, random: Random): TypedPath {
  const { pathModifiers } = classes.language;
  const path: string[] = [];
  for (let steps = random.integer(0, 2); steps > 0; steps--) {
    const end = typePath(classes, className, path);
    if (!end.isReference || classes.fields(end.type).length === 0) break;
    const field = random.pick(classes.fields(end.type));
    const repeats = field.type === field.owner && pathModifiers.length > 0 && random.chance(0.6);
    path.push(field.name + (repeats ? random.pick(pathModifiers).suffix : ""));
  }
  return typePath(classes, className, path);
}
