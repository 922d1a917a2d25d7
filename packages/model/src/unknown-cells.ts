import type { ObjectModel, OralObject } from "./object-model.js";
import { typePath } from "./path.js";
import { unknownCellsOfRows } from "./relation-members.js";
import type { Path } from "./rule.js";
import { readTyped, type UnknownCell } from "./semantics.js";

/** The unknown values that a path runs into, each once. For a relation they are those of its rows. @internal */
export function unknownCellsOn(objects: ObjectModel, start: OralObject, path: Path): UnknownCell[] {
  const visited = new Map<OralObject, Set<string>>();
  const cells: UnknownCell[] = [];
  const visit = ({ object, field }: UnknownCell): void => {
    const fields = visited.get(object) ?? new Set();
    if (fields.has(field)) return;
    visited.set(object, fields.add(field));
    const relation = objects.classes.field(object.className, field)?.relation;
    if (relation) unknownCellsOfRows(objects, relation, object).forEach(visit);
    else cells.push({ object, field });
  };
  readTyped(objects, start, typePath(objects.classes, start.className, path)).unknown.forEach(visit);
  return cells;
}
