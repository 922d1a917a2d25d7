import type { Acl } from "@orebac/model";
import { actionCell } from "@orebac/tables";
import { namedGrants, requireRoomFor } from "../named-grants.js";
import { writeCell } from "./cell.js";

/** The grants as CSV with a header, sorted by subject, resource and action. @throws InputError if they are too many. */
export function writeAclCsv(acl: Acl): string {
  requireRoomFor([acl], ",,\n".length);
  const rows = namedGrants(acl, {
    row: (subject, resource, action) => `${subject},${resource},${action}`,
    separator: "\n",
    spell: writeCell,
    spellAction: (action) => writeCell(actionCell(action, acl)),
  });
  return ["subject,resource,action", ...rows, ""].join("\n");
}
