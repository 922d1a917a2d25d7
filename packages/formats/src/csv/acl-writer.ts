import type { Acl } from "@orebac/model";
import { namedGrants } from "../named-grants.js";
import { splitActions } from "../sheets/list-cell.js";
import { writeCell } from "./cell.js";

/** The grants as CSV with a header, sorted by subject, resource and action. */
export function writeAclCsv(acl: Acl): string {
  const rows = namedGrants(
    acl,
    writeCell,
    (subject, resource, action) => `${subject},${resource},${action}\n`,
    // An action that would read as several is written as a list of one.
    (action) => {
      const read = splitActions(action, (word) => acl.actionNumber(word) >= 0);
      return writeCell(read.length === 1 && read[0] === action ? action : JSON.stringify([action]));
    },
  );
  return `subject,resource,action\n${rows.join("")}`;
}
