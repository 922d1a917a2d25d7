import { Evaluator } from "@orebac/evaluator";
import { compareNamedGrants } from "@orebac/evaluator/internal";
import { counted, InputError, quote, withCommas } from "@orebac/model";
import { type CompiledGrants, compileGrants, type SourcedPolicy } from "../compile/policy.js";
import type { DialectName } from "../dialects/dialect.js";
import { runnerFor } from "./runner.js";

/** The most rows, and the most grants, that are worth the wait in every export. */
const MOST_REHEARSED = 500_000;
const MOST_SHOWN = 3;

/**
 * Orebac reads some cells in ways that SQL does not repeat. So the policy is run as SQL, in SQLite, before any is
 * written. `view` is the policy as compiled for SQLite. It gives a note if the input is too large to try.
 * @throws InputError if the SQL gives other grants than the rules do.
 */
export async function rehearse(
  policy: SourcedPolicy,
  view: CompiledGrants,
  target: DialectName,
  most: number = MOST_REHEARSED,
): Promise<string[]> {
  const { objects, rules } = policy;
  const skipped = (what: string): string[] => [
    `the SQL was not tried, since there are more than ${withCommas(most)} ${what}: run it with --check before you deploy it`,
  ];
  if (view.tables.reduce((rows, { columns }) => rows + columns[0].cells.length, 0) > most)
    return skipped("rows");
  const acl = new Evaluator(objects).grants(rules);
  if (acl.size > most) return skipped("grants");

  const grants = await grantsInSqlite(policy, view, target);
  const { extra, missing } = compareNamedGrants(grants, acl);
  if (extra.length + missing.length === 0) return [];
  const examples = (kind: string, rows: typeof extra): string[] =>
    rows
      .slice(0, MOST_SHOWN)
      .map(
        ([subject, resource, action]) => `${kind}: ${quote(subject)} may ${quote(action)} ${quote(resource)}`,
      );
  const shown = [...examples("extra", extra), ...examples("missing", missing)].join("; ");
  throw new InputError(
    `on these tables the SQL would give ${counted(extra.length, "extra grant")} and lose ${withCommas(missing.length)} (${shown}). Some cell is read in a way that SQL does not repeat, such as "User:7" or "1.0" for a key, a foreign key in another case than its target, spaces around a value, YAML on one line, or an unknown value`,
  );
}

/** SQLite's limits on the size of a statement are not those of another target, so for that the rules may run in parts. */
async function grantsInSqlite(
  policy: SourcedPolicy,
  { grants, tables }: CompiledGrants,
  target: DialectName,
): Promise<string[][]> {
  const { rules, source } = policy;
  try {
    return await runnerFor(source, "sqlite", tables)(grants);
  } catch (error) {
    if (!(error instanceof InputError) || !error.message.includes("nested too deep")) throw error;
    if (target === "sqlite" || rules.length === 1)
      throw new InputError(
        "the rules need more joins than SQLite takes in a statement that has a recursion, which is about 1,000",
      );
    const grantsOf = (some: typeof rules): Promise<string[][]> => {
      const part = { ...policy, rules: some };
      return grantsInSqlite(part, compileGrants(part, "sqlite"), target);
    };
    const half = rules.length >> 1;
    const first = await grantsOf(rules.slice(0, half));
    return first.concat(await grantsOf(rules.slice(half)));
  }
}
