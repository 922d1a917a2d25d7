import type { Acl } from "@orebac/model";
import { actionCell } from "@orebac/tables";
import { namedGrants } from "../named-grants.js";
import { writeCell } from "./cell.js";

/** The grants as CSV with a header, sorted by subject, resource and action. */
export function writeAclCsv(acl: Acl): string {
  const rows = namedGrants(
    acl,
    writeCell,
    (subject, resource, action) => `${subject},${resource},${action}\n`,
    (action) => writeCell(actionCell(action, acl)),
  );
  return `subject,resource,action\n${rows.join("")}`;
}
