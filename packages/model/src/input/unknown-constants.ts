import { membersOf } from "../language/value.js";
import type { ObjectModel } from "../object-model.js";
import { typePath } from "../path.js";
import type { Condition, Rule } from "../rule.js";
import type { Diagnostic, Location } from "./diagnostic.js";
import { unknownName } from "./problems.js";

/**
 * Warns of ids that name no object. They are no error, since a policy outlives the objects it was made for.
 * @internal
 */
export function unknownConstants(objects: ObjectModel, rule: Rule, at?: Location): Diagnostic[] {
  return [
    ...rule.subjectCondition.flatMap((atom) => unknownIds(objects, rule.subjectType, atom, "rule", at)),
    ...rule.resourceCondition.flatMap((atom) => unknownIds(objects, rule.resourceType, atom, "rule", at)),
  ];
}

export function unknownIds(
  objects: ObjectModel,
  className: string,
  { path, value }: Condition,
  statement: "rule" | "relation",
  at?: Location,
): Diagnostic[] {
  if (path.at(-1) !== "id") return [];
  const { type } = typePath(objects.classes, className, path.slice(0, -1));
  return membersOf(value)
    .map(String)
    .filter((id) => objects.numberOf(type, id) === undefined)
    .slice(0, 3)
    .map((id) => ({
      message: `a ${statement} names an ${unknownName(`${type} object`, id, idsOf(objects))}`,
      at,
    }));
}

export function* idsOf(objects: ObjectModel): Iterable<string> {
  for (const { id } of objects.all) yield id;
}
