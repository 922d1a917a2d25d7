import { InputError, quote } from "@orebac/model";
import { distinct, listOf, type Parameter, rowAsked } from "../compile/lookups.js";
import type { Lookup } from "../compile/policy.js";
import { Query } from "../compile/query.js";
import { Scope } from "../compile/scope.js";
import type { Row, Tables } from "../compile/tables.js";

/** The commands that test rows which exist. Rules cannot see a row that is only about to be inserted. */
export const COMMANDS = ["select", "update", "delete"] as const;
export type Command = (typeof COMMANDS)[number];

/** It reads as `''` once a transaction that set it has ended. */
const SETTING = "nullif(current_setting('orebac.subject', true), '')";

/** The rows of a table that a command may touch. */
export interface RowPolicy {
  readonly command: Command;
  readonly actions: readonly string[];
  /** Stands for the table's own row, under the table's name. */
  readonly row: Row;
  /** Gives the keys of those rows, for the subject in the setting. */
  readonly list: string;
}

/** @throws InputError for a command that cannot be guarded, or an action that no rule has. */
export function rowPolicies(
  tables: Tables,
  lookups: readonly Lookup[],
  actionsBy: ReadonlyMap<string, readonly string[]>,
): RowPolicy[] {
  requireKnown(lookups, actionsBy);
  const homes = [...new Set(lookups.map(({ resourceType }) => resourceType))];
  const hasOneSubjectTable = new Set(lookups.map(({ subjectType }) => subjectType)).size === 1;
  return homes.flatMap((home) =>
    COMMANDS.flatMap((command) => {
      const own = lookups.filter(
        ({ resourceType, action }) => resourceType === home && actionsBy.get(command)?.includes(action),
      );
      if (own.length === 0) return [];
      const query = new Query(tables, true);
      const selects = [...new Set(own.map(({ subjectType }) => subjectType))].flatMap((type) => {
        const rules = new Set(
          own.filter(({ subjectType }) => subjectType === type).flatMap((each) => each.rules),
        );
        const subject = rowAsked(query, type, subjectKey(tables, hasOneSubjectTable ? undefined : type));
        return listOf(query, [...rules], subject, home);
      });
      const { place } = tables.rowOf(new Scope(), home);
      const actions = [...new Set(own.map(({ action }) => action))];
      return {
        command,
        actions,
        row: { ...place, alias: tables.nameOf(place.table) },
        list: query.finish(distinct(selects)),
      };
    }),
  );
}

/** Where subjects lie in several tables, the setting is `Class:key`. */
function subjectKey({ terms }: Tables, className?: string): Parameter {
  const prefix = `${className}:`;
  const key =
    className === undefined
      ? SETTING
      : `(CASE WHEN starts_with(${SETTING}, ${terms.literal(prefix)}) THEN substr(${SETTING}, ${[...prefix].length + 1}) END)`;
  return ({ kind, stored }) => {
    if (kind === "integer") return `${key}::bigint`;
    return stored?.column.declared?.toLowerCase() === "uuid" ? `${key}::uuid` : key;
  };
}

function requireKnown(lookups: readonly Lookup[], actionsBy: ReadonlyMap<string, readonly string[]>): void {
  const known = [...new Set(lookups.map(({ action }) => action))].sort();
  for (const [command, actions] of actionsBy) {
    if (command === "insert")
      throw new InputError(
        "--rls cannot guard insert, since rules read only rows that exist: check that in the application",
      );
    if (!COMMANDS.some((each) => each === command))
      throw new InputError(`--rls knows the commands ${COMMANDS.join(", ")}, and not ${quote(command)}`);
    const unknown = actions.find((action) => !known.includes(action));
    if (unknown !== undefined)
      throw new InputError(`no rule has the action ${quote(unknown)}: there are ${known.join(", ")}`);
  }
}
