import type { Field, Path } from "@orebac/model";
import type { Evaluator } from "../evaluator.js";

/** The paths to what a subject's roles permit, such as `groups.permissions.name.id`. */
export function termPaths(evaluator: Evaluator, subjectType: string): Path[] {
  const { objects } = evaluator;
  const references = (className: string): Field[] =>
    objects.classes.fields(className).filter(({ isReference }) => isReference);
  // Inference keeps a column that tells all its rows apart only if it holds terms, such as the names of permissions.
  const holdsNames = ({ owner, name, type, multiplicity }: Field): boolean => {
    if (multiplicity !== "one" || objects.placeOf(objects.range(type).start) !== undefined) return false;
    const { column } = evaluator.path(owner, [name]);
    return column.distinct().length === column.range.end - column.range.start;
  };
  return references(subjectType).flatMap((role) =>
    references(role.type)
      .filter(({ multiplicity }) => multiplicity === "many")
      .flatMap((terms) =>
        references(terms.type)
          .filter(holdsNames)
          .map(({ name }) => [role.name, terms.name, name, "id"]),
      ),
  );
}
