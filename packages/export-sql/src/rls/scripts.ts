import type { Tables } from "../compile/tables.js";
import { comment } from "../compile/text.js";
import type { RowPolicy } from "./policies.js";

const SCHEMA = "orebac_rls";
/** The policies go with the functions that they call. */
const DROP = `DROP SCHEMA IF EXISTS ${SCHEMA} CASCADE;`;

/** Puts the policies in place of those of an earlier export, in one transaction. */
export function rlsScript(tables: Tables, policies: readonly RowPolicy[], limits: readonly string[]): string {
  const heading = [
    "Row-level security, for PostgreSQL 14 or later. Run this as the tables' owner.",
    "The application names its user in each transaction: SELECT set_config('orebac.subject', $1, true);",
    "",
    "What it cannot protect:",
    ...limits.map((limit) => `- ${limit}`),
  ];
  const names = namesOf(policies);
  const statements = [
    comment(heading.join("\n")),
    `BEGIN;\n${DROP}\nCREATE SCHEMA ${SCHEMA};`,
    refusalOfOthers(tables, names),
    ...policies.map((policy, i) => policyStatements(tables, policy, i + 1)),
    names.map((name) => `ALTER TABLE ${name} ENABLE ROW LEVEL SECURITY;`).join("\n"),
    "COMMIT;",
  ];
  return `${statements.join("\n\n")}\n`;
}

export function undoScript(tables: Tables, policies: readonly RowPolicy[]): string {
  const heading = comment(
    "Takes row-level security off again. A table that has policies of your own keeps it.",
  );
  const body = `DECLARE guarded regclass;
BEGIN
  FOREACH guarded IN ARRAY ${classesOf(tables, namesOf(policies))} LOOP
    IF NOT EXISTS (SELECT FROM pg_policy WHERE polrelid = guarded) THEN
      EXECUTE format('ALTER TABLE %s DISABLE ROW LEVEL SECURITY', guarded);
    END IF;
  END LOOP;
END`;
  return `${heading}\nBEGIN;\n${DROP}\n${block(body)}\nCOMMIT;\n`;
}

/**
 * A subquery in a policy would obey the other tables' policies, so a function of the owner's lists the rows. It runs
 * once for a statement, and walks from the subject. Its body is bound as it is created, so no search path can bend it.
 */
function policyStatements(
  tables: Tables,
  { command, actions, row, list }: RowPolicy,
  number: number,
): string {
  const name = `${SCHEMA}.${command}_${number}`;
  const key = tables.key(row);
  return `${comment(`${command} on ${row.home}: ${actions.join(", ")}`)}
CREATE FUNCTION ${name}() RETURNS SETOF ${key.stored ? `${key.sql}%TYPE` : "text"}
LANGUAGE sql STABLE SECURITY DEFINER
SET search_path = pg_catalog, pg_temp SET row_security = off SET jit = off
BEGIN ATOMIC
${list};
END;
CREATE POLICY orebac_${command} ON ${row.alias} FOR ${command.toUpperCase()}
USING (${key.sql} = ANY (ARRAY(SELECT ${name}())));`;
}

/** Permissive policies add up, so another one would grant what the rules do not. One for inserts stands alone. */
function refusalOfOthers(tables: Tables, names: readonly string[]): string {
  return block(`BEGIN
  IF EXISTS (SELECT FROM pg_policy WHERE polpermissive AND polcmd <> 'a' AND polrelid = ANY (${classesOf(tables, names)})) THEN
    RAISE 'a table has a permissive policy already, which would grant more than the rules do';
  END IF;
END`);
}

function namesOf(policies: readonly RowPolicy[]): string[] {
  return [...new Set(policies.map(({ row }) => row.alias))];
}

function classesOf({ terms }: Tables, names: readonly string[]): string {
  return `ARRAY[${names.map((name) => terms.literal(name)).join(", ")}]::regclass[]`;
}

/** Between marks that no table's name within it has. */
function block(body: string): string {
  let mark = "$$";
  for (let number = 1; body.includes(mark); number++) mark = `$orebac${number}$`;
  return `DO ${mark}\n${body}\n${mark};`;
}
