import type { Acl } from "@orebac/model";
import { namedGrants } from "../named-grants.js";
import { writeCell } from "./cell.js";

/** How a policy differs from an ACL, as CSV: its extra grants, then its missing ones. */
export function writeDifferenceCsv(difference: { readonly extra: Acl; readonly missing: Acl }): string {
  const rows = (["extra", "missing"] as const).flatMap((kind) =>
    namedGrants(difference[kind], writeCell, (...cells) => `${kind},${cells.join(",")}\n`),
  );
  return `difference,subject,resource,action\n${rows.join("")}`;
}
