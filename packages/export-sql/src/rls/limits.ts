import type { SourceTable } from "@orebac/plugin";
import type { CompiledPolicy } from "../compile/policy.js";
import { COMMANDS, type RowPolicy } from "./policies.js";

const nameOf = ({ path }: SourceTable): string => path.join(".");

/** What row-level security cannot protect, a sentence each. */
export function limitsOf({ lookups, tables }: CompiledPolicy, policies: readonly RowPolicy[]): string[] {
  const guarded = [...new Set(policies.map(({ row }) => row.table))];
  const open = tables.filter((table) => !guarded.includes(table));
  const isEnforced = (home: string, action: string): boolean =>
    policies.some(({ row, actions }) => row.home === home && actions.includes(action));
  const unenforced = lookups
    .filter(({ resourceType, action }) => !isEnforced(resourceType, action))
    .map(({ resourceType, action }) => `${action} on ${resourceType}`);
  const closed = guarded.map((table) => {
    const commands = ["insert", ...COMMANDS].filter(
      (each) => !policies.some(({ row, command }) => row.table === table && command === each),
    );
    const consequence = commands.includes("select")
      ? "; without select, an update or delete with a WHERE finds no row either"
      : "";
    return `On ${nameOf(table)}, nobody but its owner may ${commands.join(" or ")}${consequence}.`;
  });
  const isUpdated = policies.some(({ command }) => command === "update");
  return [
    `Whoever may write a table that the rules read can grant to themselves: ${tables.map(nameOf).join(", ")}.`,
    ...(isUpdated
      ? [
          "An update is judged by the row as it was, so it may change any column. Grant UPDATE only on columns that no rule reads.",
        ]
      : []),
    ...closed,
    ...(open.length > 0
      ? [`No row is hidden in any other table, such as ${open.map(nameOf).join(", ")}.`]
      : []),
    ...(unenforced.length > 0
      ? [`The application must still check ${[...new Set(unenforced)].join(", ")}.`]
      : []),
    "Whoever can send SQL can set orebac.subject to anyone, so only the application may connect.",
    "A table's owner, a superuser and a role with BYPASSRLS see every row. So do their views, orebac_grants among them.",
    "TRUNCATE, checks of unique and foreign keys, and a query that names a partition pass every policy.",
  ];
}
