// The files of an export, apart from those of row-level security.
import type { SourceColumn, SourceTable } from "@orebac/plugin";
import type { CompiledPolicy } from "./compile/policy.js";
import { comment } from "./compile/text.js";
import type { Dialect } from "./dialects/dialect.js";

/** PostgreSQL and MySQL cut or refuse a longer name. */
const NAME_CHARACTERS = 60;

export function viewScript({ grants }: CompiledPolicy, { name }: Dialect): string {
  const heading = comment(
    "Every grant of the policy. The view holds no rows, so it stays true as the tables change.",
  );
  const create = {
    sqlite: "DROP VIEW IF EXISTS orebac_grants;\nCREATE VIEW",
    postgres: "CREATE OR REPLACE VIEW",
    mysql: "SET NAMES utf8mb4;\nCREATE OR REPLACE VIEW",
  }[name];
  return `${heading}\n${create} orebac_grants (subject, resource, action) AS\n${grants};\n`;
}

export function lookupScript({ lookups }: CompiledPolicy, { parameters }: Dialect): string {
  const heading = `Queries for the application. ${parameters.subject} is the subject's key, and ${parameters.resource} the resource's.`;
  const queries = lookups.flatMap(({ action, subjectType, resourceType, list, check }) => [
    `${comment(`List: each ${resourceType} that one ${subjectType} may ${action}.`)}\n${list};`,
    `${comment(`Check: whether one ${subjectType} may ${action} one ${resourceType}.`)}\n${check};`,
  ]);
  return `${[comment(heading), ...queries].join("\n\n")}\n`;
}

/** The columns by which the lookups find rows, and with which no index starts. */
export function unindexed({ sought }: CompiledPolicy): [SourceColumn, SourceTable][] {
  return [...sought].filter(([{ name }, { indexes = [] }]) => !indexes.some(([first]) => first === name));
}

export function indexScript(missing: readonly [SourceColumn, SourceTable][], dialect: Dialect): string {
  const statements = missing.map(([column, { path }], i) => {
    const words = `${path.at(-1)}_${column.name}`.replace(/\W/g, "");
    const name = `orebac_${i + 1}_${words}`.slice(0, NAME_CHARACTERS);
    const table = path.map((part) => dialect.identifier(part)).join(".");
    // MySQL indexes only the start of a long text.
    const start = dialect.name === "mysql" && /text$/i.test(column.declared ?? "") ? "(191)" : "";
    return `CREATE INDEX ${name} ON ${table} (${dialect.identifier(column.name)}${start});\n`;
  });
  return `${comment("The lookups find rows by these columns, and no index was seen to start with them.")}\n${statements.join("")}`;
}
