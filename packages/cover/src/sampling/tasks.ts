import type { Acl, Random } from "@orebac/model";
import type { Types } from "../body.js";

/** The grants of one action between two classes. */
export interface Task extends Types {
  readonly action: number;
  /** In random order. */
  readonly grants: readonly number[];
}

export function taskKey({ objects, subjectOf, resourceOf, actionOf }: Acl, grant: number): string {
  return `${objects.all[subjectOf[grant]].className} ${objects.all[resourceOf[grant]].className} ${actionOf[grant]}`;
}

export function tasksOf(random: Random, acl: Acl, grants: Iterable<number>): Map<string, Task> {
  const groups = new Map<string, number[]>();
  for (const grant of grants) {
    const key = taskKey(acl, grant);
    if (!groups.get(key)?.push(grant)) groups.set(key, [grant]);
  }
  const taskOf = (group: readonly number[]): Task => ({
    subjectType: acl.objects.all[acl.subjectOf[group[0]]].className,
    resourceType: acl.objects.all[acl.resourceOf[group[0]]].className,
    action: acl.actionOf[group[0]],
    grants: random.sample(group, group.length),
  });
  return new Map([...groups].map(([key, group]) => [key, taskOf(group)]));
}
