import { compareNamedGrants, Evaluator } from "@orebac/evaluator";
import { counted, InputError, quote, withCommas } from "@orebac/model";
import type { ExportInput, Source } from "@orebac/plugin";
import { compilePolicy } from "../compile/policy.js";
import { runnerFor } from "./runner.js";

/** The most rows, and the most grants, that are worth the wait in every export. */
const MOST_REHEARSED = 500_000;
const MOST_SHOWN = 3;

/**
 * Orebac reads some cells in ways that SQL does not repeat. So the policy is run as SQL, in SQLite, before any is
 * written. It gives a note if the input is too large for that.
 * @throws InputError if the SQL gives other grants than the rules do.
 */
export async function rehearse(
  policy: ExportInput & { readonly source: Source },
  most: number = MOST_REHEARSED,
): Promise<string[]> {
  const { objects, rules, source } = policy;
  const { grants, tables } = compilePolicy(policy, "sqlite");
  const skipped = (what: string): string[] => [
    `the SQL was not tried, since there are more than ${withCommas(most)} ${what}: run it with --check before you deploy it`,
  ];
  if (tables.reduce((rows, { columns }) => rows + columns[0].cells.length, 0) > most) return skipped("rows");
  const acl = new Evaluator(objects).grants(rules);
  if (acl.size > most) return skipped("grants");

  const { extra, missing } = compareNamedGrants(await runnerFor(source, "sqlite", tables)(grants), acl);
  if (extra.length + missing.length === 0) return [];
  const examples = (kind: string, rows: typeof extra): string[] =>
    rows
      .slice(0, MOST_SHOWN)
      .map(
        ([subject, resource, action]) => `${kind}: ${quote(subject)} may ${quote(action)} ${quote(resource)}`,
      );
  const shown = [...examples("extra", extra), ...examples("missing", missing)].join("; ");
  throw new InputError(
    `on these tables the SQL would give ${counted(extra.length, "extra grant")} and lose ${withCommas(missing.length)} (${shown}). Some cell is read in a way that SQL does not repeat, such as "User:7" or "1.0" for a key, spaces around a value, YAML on one line, or an unknown value`,
  );
}
