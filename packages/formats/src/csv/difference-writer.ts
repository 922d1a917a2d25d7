import type { Acl } from "@orebac/model";
import { namedGrants, requireRoomFor } from "../named-grants.js";
import { writeCell } from "./cell.js";

/** How a policy differs from an ACL, as CSV: its extra grants, then its missing ones. */
export function writeDifferenceCsv(difference: { readonly extra: Acl; readonly missing: Acl }): string {
  return writeKinds({ extra: difference.extra, missing: difference.missing });
}

/** The same for grants that are given by their names, which may be those of no object. */
export function writeNamedDifferenceCsv(
  difference: Readonly<Record<"extra" | "missing", readonly (readonly string[])[]>>,
): string {
  const rows = (["extra", "missing"] as const).flatMap((kind) =>
    difference[kind].map((names) => [kind, ...names.map((name) => writeCell(name))].join(",")),
  );
  return ["difference,subject,resource,action", ...rows, ""].join("\n");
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
