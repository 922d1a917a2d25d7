import { type Acl, counted, InputError, isSet, type ObjectModel, type Random } from "@orebac/model";
import { numbersByClass } from "./classmates.js";
import type { PlantedCause } from "./escapees.js";

interface Group {
  readonly field: string;
  readonly members: readonly number[];
}

/** Fewer subjects than this are no group. */
const FEWEST = 3;

/**
 * Groups that each get the action and resource of a random true grant of their class, which no member has.
 * @throws InputError if there is no room for so many.
 */
export function drawGroups(truth: Acl, count: number, random: Random): PlantedCause[] {
  if (count === 0) return [];
  const { objects } = truth;
  const groupsOf = new Map(
    [...numbersByClass(objects)].map(([name, numbers]) => [name, groupsAmong(objects, name, numbers)]),
  );
  const planted = new Map<number, PlantedCause>();
  for (const { subject, resource, action } of random.sample([...truth], truth.size)) {
    if (planted.has(resource)) continue;
    const lacking = (groupsOf.get(objects.all[subject].className) ?? []).filter(({ members }) =>
      members.every((member) => !truth.has({ subject: member, resource, action })),
    );
    if (lacking.length === 0) continue;
    const [{ field, members }] = random.sample(lacking, 1);
    const grants = members.map((member) => ({ subject: member, resource, action }));
    planted.set(resource, { kind: "group", object: resource, field, grants });
    if (planted.size === count) return [...planted.values()];
  }
  throw new InputError(
    `cannot give ${counted(count, "group")} an extra right: there is room for ${planted.size}, since it takes ${FEWEST} or more subjects that share a value and all lack a right of their class`,
  );
}

/** The minorities that share a field's value. */
function groupsAmong(objects: ObjectModel, className: string, numbers: readonly number[]): Group[] {
  const fields = objects.classes.fields(className).filter(({ relation }) => !relation);
  return fields.flatMap(({ name: field }) => {
    const byValue = new Map<unknown, number[]>();
    for (const number of numbers) {
      const value = objects.all[number].fields.get(field);
      if (value === undefined || isSet(value)) continue;
      if (!byValue.has(value)) byValue.set(value, []);
      byValue.get(value)?.push(number);
    }
    return [...byValue.values()]
      .filter(({ length }) => length >= FEWEST && 2 * length <= numbers.length)
      .map((members) => ({ field, members }));
  });
}
