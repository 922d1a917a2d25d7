import type { Acl, Relation } from "@orebac/model";
import { followLeadsAtOnce } from "@orebac/routes/internal";

/**
 * Gives the ACL's objects the relations that its grants call for, if their classes were inferred.
 * @deprecated The miners do this themselves. To do it apart from them, use `@orebac/routes`.
 * @internal
 */
export function inferRelations(acl: Acl): Relation[] {
  return [...(followLeadsAtOnce(acl)?.relations ?? [])];
}
