import type { Grant } from "@orebac/model";

/**
 * How many of the grants share neither a subject nor a resource. One slip can give or take all the grants of a subject
 * or a resource, so it takes at least this many slips to account for them.
 */
export function independentCases(grants: Iterable<Grant>): number {
  const [subjects, resources] = [new Set<number>(), new Set<number>()];
  for (const { subject, resource } of grants) {
    if (subjects.has(subject) || resources.has(resource)) continue;
    subjects.add(subject);
    resources.add(resource);
  }
  return subjects.size;
}
