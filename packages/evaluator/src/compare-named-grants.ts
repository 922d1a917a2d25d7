import type { Acl } from "@orebac/model";

type Names = readonly string[];

/** How rows of a subject, a resource and an action differ from an ACL. Any name that means just one object will do. */
export function compareNamedGrants(rows: readonly Names[], acl: Acl): { extra: Names[]; missing: Names[] } {
  const { objects } = acl;
  // A target that lists rows does not know that a category has a value with the same name.
  const mayTakePart = (number: number): boolean => {
    const { reading, isInferred } = objects.classes.declaration(objects.all[number].className);
    return !isInferred || reading?.source !== undefined;
  };
  const usual = (name: string): string => {
    const all = objects.lookUp(name);
    const meant = all.length > 1 ? all.filter(mayTakePart) : all;
    return meant.length === 1 ? objects.nameOf(meant[0]) : name;
  };
  const unmatched = new Map(rows.map((row) => [JSON.stringify([usual(row[0]), usual(row[1]), row[2]]), row]));
  const missing: Names[] = [];
  for (const { subject, resource, action } of acl) {
    const row = [objects.nameOf(subject), objects.nameOf(resource), action];
    if (!unmatched.delete(JSON.stringify(row))) missing.push(row);
  }
  return { extra: [...unmatched.values()], missing };
}
