import type { Acl } from "@orebac/model";

type Names = readonly string[];

/** How rows of a subject, a resource and an action differ from an ACL. A row that repeats counts once. */
export function compareNamedGrants(rows: readonly Names[], acl: Acl): { extra: Names[]; missing: Names[] } {
  const { objects } = acl;
  const unmatched = new Map(rows.map((row) => [JSON.stringify(row), row]));
  const missing: Names[] = [];
  for (const { subject, resource, action } of acl) {
    const row = [objects.nameOf(subject), objects.nameOf(resource), action];
    if (!unmatched.delete(JSON.stringify(row))) missing.push(row);
  }
  return { extra: [...unmatched.values()], missing };
}
