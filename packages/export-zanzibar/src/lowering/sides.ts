import {
  type ClassModel,
  isKnown,
  navigate,
  type ObjectModel,
  type OralObject,
  type PathStep,
  type TypedPath,
  typePath,
  type Value,
} from "@orebac/model";

/** What a path yields, unless an unknown value may hide more. */
export function knownValue(objects: ObjectModel, object: OralObject, { path }: TypedPath): Value | undefined {
  return isKnown(objects, object, path) ? navigate(objects, object, path) : undefined;
}

export const describePath = ({ origin, path }: TypedPath): string => [origin, ...path].join(".");

/**
 * Splits a path into the steps that arrows follow, and the rest, whose value is stored where they end. The more
 * arrows, the nearer a stored fact is to one field. The last field always stays in the rest, unless it is repeated.
 */
export function split(
  classes: ClassModel,
  start: string,
  { steps, path }: TypedPath,
  canFollow: (step: PathStep) => boolean,
): { readonly lead: readonly PathStep[]; readonly rest: TypedPath } {
  const stop = steps.findIndex((step, at) => !canFollow(step) || (at === steps.length - 1 && !step.modifier));
  const lead = stop < 0 ? steps : steps.slice(0, stop);
  return { lead, rest: typePath(classes, lead.at(-1)?.field.type ?? start, path.slice(lead.length)) };
}

export const isSingleStep = ({ field, modifier }: PathStep): boolean =>
  !modifier && field.multiplicity !== "many";
