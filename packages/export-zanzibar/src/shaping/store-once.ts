import { atomKey, type Condition, membersOf, type ObjectModel, typePath } from "@orebac/model";
import { relationKey } from "@orebac/model/internal";
import { selectsMembers } from "../lowering/conditions.js";
import { fieldOf, isReversed } from "./fields.js";
import type { Model, Part, Shape } from "./model.js";

/**
 * Where one relation includes another by their definitions, as all grantees include the editors, the wider one stores
 * only the others, and each use of it names both.
 */
export function storeOnce(
  model: Model,
  objects: ObjectModel,
  isRecursive: (shape: Shape, relation: string) => boolean,
): void {
  for (const shape of model.shapes) {
    const parts = [...shape.relations.values()]
      .flatMap((stored) => stored.parts)
      .filter(({ from }) => !isRecursive(shape, from));
    const inclusions = parts.map((wide) => ({
      wide,
      narrower: parts.filter((part) => includes(objects, wide, part) && !includes(objects, part, wide)),
    }));
    // The widest first, so that the narrower ones still have their names when it takes them in.
    for (const { wide, narrower } of inclusions.sort((a, b) => b.narrower.length - a.narrower.length)) {
      if (narrower.length === 0 || wide.origin.kind !== "path") continue;
      const except = narrower.map(({ from }) => from);
      const paths = narrower.flatMap(({ origin }) => (origin.kind === "path" ? [origin.path] : []));
      const name = shape.newName(`other_${wide.from}`);
      const text = `${shape.relations.get(wide.from)?.upkeep} but not those in ${paths.join(" or ")}`;
      const part = { ...wide, except, origin: { ...wide.origin, except: paths } };
      shape.relations.set(name, { comment: text, upkeep: text, parts: [part] });
      model.substitute(shape, wide.from, [name, ...except]);
      shape.relations.delete(wide.from);
    }
  }
}

/** Whether both take the same from the same rows, and each row that counts for `narrow` counts for `wide`. */
function includes(objects: ObjectModel, wide: Part, narrow: Part): boolean {
  const [outer, inner] = [wide, narrow].map((part) => fieldOf(objects.classes, part)?.relation);
  if (!outer || !inner || isReversed(wide) !== isReversed(narrow)) return false;
  if (relationKey({ ...outer, conditions: [] }) !== relationKey({ ...inner, conditions: [] })) return false;
  return outer.conditions.every((needed) =>
    inner.conditions.some((given) => implies(objects, outer.source, given, needed)),
  );
}

function implies(objects: ObjectModel, className: string, given: Condition, needed: Condition): boolean {
  if (atomKey(given) === atomKey(needed)) return true;
  const scope = { objects };
  if (given.path.join(".") !== needed.path.join(".") || !selectsMembers(scope, given)) return false;
  const isListed = membersOf(given.value).map((value) => membersOf(needed.value).includes(value));
  if (selectsMembers(scope, needed)) return isListed.every(Boolean);
  const opposite = objects.classes.language.operator(needed.operator).complementOf;
  return (
    opposite !== undefined &&
    selectsMembers(scope, { ...needed, operator: opposite.name }) &&
    typePath(objects.classes, className, needed.path).multiplicity !== "many" &&
    !isListed.some(Boolean)
  );
}
