import type { ObjectModel } from "@orebac/model";

/** The numbers of the objects of each class, without those of its descendants. */
export function numbersByClass(objects: ObjectModel): Map<string, number[]> {
  const numbers = new Map(objects.classes.names.map((name): [string, number[]] => [name, []]));
  for (const [number, { className }] of objects.all.entries()) numbers.get(className)?.push(number);
  return numbers;
}
