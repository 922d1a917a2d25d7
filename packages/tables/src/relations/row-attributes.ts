import type { ConditionAtom, Evaluator, IndexedPath } from "@orebac/evaluator";
import { storedFields } from "@orebac/evaluator/routes";
import type { Field, ObjectModel, Path, Value } from "@orebac/model";

/** A class with no more instances than this, and no reference to another table, is a list of kinds. */
const MAX_KINDS = 64;
/** Enough for `role.permissions.name`. */
const MAX_STEPS = 3;

/** Whether a rule may name the class's instances, as it may statuses and permissions. They outlast a day's data. */
export function isLookup(objects: ObjectModel, className: string): boolean {
  const { classes } = objects;
  const { start, end } = objects.range(className);
  const leadsToTable = ({ isReference, type }: Field): boolean =>
    isReference && storedFields(classes, type).length > 0;
  return end - start <= MAX_KINDS && !storedFields(classes, className).some(leadsToTable);
}

/** What may split the rows of a join table: their own values, and what their other references lead to. */
export function attributesOf(evaluator: Evaluator, rows: string, ends: readonly string[]): IndexedPath[] {
  const { objects } = evaluator;
  const pathsFrom = (className: string, path: Path): Path[] => {
    const fields =
      path.length > 0
        ? objects.classes.fields(className).filter(({ reverseOf }) => reverseOf === undefined)
        : storedFields(objects.classes, className).filter(({ name }) => !ends.includes(name));
    return fields.flatMap(({ name, type, isReference }): Path[] => {
      if (!isReference) return [[...path, name]];
      if (objects.classes.fields(type).length === 0)
        return isLookup(objects, type) ? [[...path, name, "id"]] : [];
      return path.length + 1 < MAX_STEPS ? pathsFrom(type, [...path, name]) : [];
    });
  };
  return pathsFrom(rows, []).map((path) => evaluator.path(rows, path));
}

/** The conditions that hold for these values of a path and for as few others as can be, by the operators that cost nothing. */
export function tightestOn(
  evaluator: Evaluator,
  path: IndexedPath,
  chosen: readonly Value[],
): ConditionAtom[] {
  const all = path.column.valuesIn(path.column.range);
  return evaluator.objects.classes.language.operators
    .filter(({ condition, cost }) => !cost && condition?.accepts(path))
    .flatMap((operator) =>
      (operator.condition?.tightest?.(chosen, all, path) ?? []).map((constant) =>
        evaluator.condition(path, operator, constant),
      ),
    );
}
