import { type GrantSet, type IndexedRule, naming } from "@orebac/evaluator";
import type { Search } from "@orebac/greedy";

/** Rules that list these grants by id, in time linear in the ACL. Subjects with the same grants share a rule. */
export function listByIdentity({ acl, evaluator }: Search, grants: GrantSet): IndexedRule[] {
  const { subjectOf, resourceOf, actionOf } = acl;
  const classOf = (object: number): string => acl.objects.all[object].className;
  const left = Array.from({ length: acl.size }, (_, grant) => grant).filter((grant) => grants.has(grant));
  const rows = groups(
    left,
    (grant) => `${subjectOf[grant]} ${actionOf[grant]} ${classOf(resourceOf[grant])}`,
  ).map((row) => ({
    subject: subjectOf[row[0]],
    action: actionOf[row[0]],
    resources: row.map((grant) => resourceOf[grant]),
  }));
  return groups(rows, ({ subject, action, resources }) => `${classOf(subject)} ${action} ${resources}`).map(
    (alike) => {
      const [{ subject, action, resources }] = alike;
      const [subjectType, resourceType] = [classOf(subject), classOf(resources[0])];
      const subjects = alike.map((row) => row.subject);
      return {
        subjectType,
        subjectCondition: naming(evaluator, subjectType, subjects),
        resourceType,
        resourceCondition: naming(evaluator, resourceType, resources),
        constraint: [],
        actions: [acl.actions[action]],
      };
    },
  );
}

function groups<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const byKey = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!byKey.get(key)?.push(item)) byKey.set(key, [item]);
  }
  return [...byKey.values()];
}
