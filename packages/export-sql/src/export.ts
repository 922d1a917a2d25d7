import { InputError } from "@orebac/model";
import type { Export, Exporter } from "@orebac/plugin";
import { rehearse } from "./check/rehearsal.js";
import { runnerFor } from "./check/runner.js";
import { compileGrants, compilePolicy } from "./compile/policy.js";
import { Tables } from "./compile/tables.js";
import type { DialectName } from "./dialects/dialect.js";
import { DIALECTS } from "./dialects/dialects.js";
import { limitsOf } from "./rls/limits.js";
import { rowPolicies } from "./rls/policies.js";
import { rlsScript, undoScript } from "./rls/scripts.js";
import { indexScript, lookupScript, unindexed, viewScript } from "./scripts.js";

/**
 * The rules as `grants.sql` and `lookups.sql`; with `indexes.sql` if some are missing; and under the option `rls`, which
 * is PostgreSQL's, with `rls.sql` and `rls-off.sql`.
 * @throws InputError that names each rule which the dialect cannot say.
 */
export async function exportSql(
  policy: Parameters<Exporter["export"]>[0],
  name: DialectName,
): Promise<Export> {
  const { objects, rules, source, options } = policy;
  if (!source)
    throw new InputError(
      "SQL is written over tables, and this input has none: give a database, or its tables as files",
    );
  const dialect = DIALECTS[name];
  const sourced = { objects, rules, source };
  const compiled = compilePolicy(sourced, name);
  const files = new Map([
    ["grants.sql", viewScript(compiled, dialect)],
    ["lookups.sql", lookupScript(compiled, dialect)],
  ]);
  const view = name === "sqlite" ? compiled : compileGrants(sourced, "sqlite");
  const notes = await rehearse(sourced, view, name);
  const missing = unindexed(compiled);
  if (missing.length > 0) {
    files.set("indexes.sql", indexScript(missing, dialect));
    const names = missing.map(([column, { path }]) => `${path.join(".")}.${column.name}`);
    notes.push(`no index was seen on ${names.join(", ")}; indexes.sql makes them`);
  }
  if (options?.rls) {
    if (name !== "postgres") throw new InputError("only PostgreSQL has row-level security");
    const tables = new Tables(objects.classes, source, dialect);
    const policies = rowPolicies(tables, compiled.lookups, options.rls);
    const limits = limitsOf(compiled, policies);
    files.set("rls.sql", rlsScript(tables, policies, limits));
    files.set("rls-off.sql", undoScript(tables, policies));
    notes.push(
      "row-level security has limits, which head rls.sql too:",
      ...limits.map((limit) => `  ${limit}`),
    );
  }
  return { files, notes, grants: () => runnerFor(source, name, compiled.tables)(compiled.grants) };
}
