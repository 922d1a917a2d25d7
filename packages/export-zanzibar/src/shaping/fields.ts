import type { ClassModel, Field } from "@orebac/model";
import type { Part } from "./model.js";

/** The field that a part copies, forwards or in reverse, if it copies one. */
export function fieldOf(classes: ClassModel, { origin }: Part): Field | undefined {
  return origin.kind === "path" && origin.path.length === 1
    ? classes.field(origin.className, origin.path[0])
    : undefined;
}

export const isReversed = ({ origin }: Part): boolean => origin.kind === "path" && origin.isReversed === true;

/** Whether a part copies a field, and may give one object several subjects. */
export function isList(classes: ClassModel, part: Part): boolean {
  const field = fieldOf(classes, part);
  return field !== undefined && (isReversed(part) || field.multiplicity === "many");
}
