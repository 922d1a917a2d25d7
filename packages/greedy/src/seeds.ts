import type { GrantSet } from "@orebac/evaluator";
import { type Acl, compareScalars } from "@orebac/model";
import type { GreedyDepartures } from "./departures.js";

/**
 * Yields the best uncovered grant until none is left. Q_sp prefers a frequent permission, then a frequent subject;
 * the grant's number, or its text, breaks ties. The caller must cover something before it asks again.
 */
export function* seeds(
  acl: Acl,
  uncovered: GrantSet,
  { numberedTies = true }: Partial<GreedyDepartures> = {},
): Iterable<number> {
  const { subjectOf, resourceOf, actionOf, firstGrant } = acl;
  const permissionOf = (grant: number): number => resourceOf[grant] * acl.actions.length + actionOf[grant];
  const order = Array.from({ length: acl.size }, (_, grant) => grant);
  const holders = new Map<number, number>();
  for (const grant of order) holders.set(permissionOf(grant), (holders.get(permissionOf(grant)) ?? 0) + 1);
  const permissionFrequency = order.map((grant) => holders.get(permissionOf(grant)) as number);
  const subjectFrequency = order.map(
    (grant) => firstGrant[subjectOf[grant] + 1] - firstGrant[subjectOf[grant]],
  );
  const texts = numberedTies ? undefined : order.map((grant) => textOf(acl, grant));
  order.sort(
    (a, b) =>
      permissionFrequency[b] - permissionFrequency[a] ||
      subjectFrequency[b] - subjectFrequency[a] ||
      (texts && compareScalars(texts[b], texts[a])) ||
      b - a,
  );
  for (const grant of order) while (uncovered.has(grant)) yield grant;
}

/** toString(⟨s, r, a⟩). */
function textOf(acl: Acl, grant: number): string {
  const { subject, resource, action } = acl.grant(grant);
  return `<${acl.objects.all[subject].id}, ${acl.objects.all[resource].id}, ${action}>`;
}
