import type { Acl } from "@orebac/model";
import { namedGrants, requireRoomFor } from "../named-grants.js";
import { writeCell } from "./cell.js";

/** How a policy differs from an ACL, as CSV: its extra grants, then its missing ones. */
export function writeDifferenceCsv(difference: { readonly extra: Acl; readonly missing: Acl }): string {
  return writeKinds({ extra: difference.extra, missing: difference.missing });
}

/** How one policy differs from an earlier one, as CSV: the grants gained, then those lost. */
export function writeGainsCsv({ gained, lost }: { readonly gained: Acl; readonly lost: Acl }): string {
  return writeKinds({ gained, lost });
}

function writeKinds(kinds: Readonly<Record<string, Acl>>): string {
  requireRoomFor(Object.values(kinds), "missing,,,\n".length);
  const rows = Object.entries(kinds).flatMap(([kind, grants]) =>
    namedGrants(grants, {
      row: (...cells) => `${kind},${cells.join(",")}`,
      separator: "\n",
      spell: writeCell,
    }),
  );
  return ["difference,subject,resource,action", ...rows, ""].join("\n");
}
