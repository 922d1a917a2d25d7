import { printRule } from "@orebac/grammar/printer";
import { InputError, Problems, type Rule } from "@orebac/model";
import { nameOf, prefixOf } from "./names.js";
import { type Query, united } from "./query.js";
import { type Pairs, requireTables, walkedPairs } from "./rules.js";
import { bracketed, Scope } from "./scope.js";
import type { Row, Tables } from "./tables.js";
import type { Term } from "./terms.js";
import { commented } from "./text.js";

const ROLES = ["subject", "resource"] as const;
const NO_GRANTS =
  "SELECT '' AS subject, '' AS resource, '' AS action FROM (SELECT 1 AS one) AS nothing WHERE FALSE";

/** The SELECTs of keys for the rules between two tables, with any pair of their rows. */
interface Between {
  readonly example: Pairs;
  readonly selects: string[];
}

/**
 * One SELECT of every grant. The rules give keys, which are named once for each two tables: a name may need a look into
 * many others, and SQLite takes only about 1,000 tables in a statement.
 * @throws InputError with each rule that the dialect cannot say, and why.
 */
export function grantsOf(query: Query, rules: readonly Rule[]): string {
  const { tables } = query;
  const { classes, dialect } = tables;
  const groups = new Map<string, Between>();
  const add = (rule: Rule): void => {
    requireTables(query, rule);
    const all = tables
      .rowsOf(new Scope(), rule.subjectType)
      .flatMap((start) => walkedPairs(query, rule, start));
    for (const homes of new Set(all.map(homesOf))) {
      const own = all.filter((pairs) => homesOf(pairs) === homes);
      const group = groups.get(homes) ?? { example: own[0], selects: [] };
      group.selects.push(
        ...commented(
          classes,
          rule,
          own.map((pairs) => keysOf(tables, rule, pairs)),
        ),
      );
      groups.set(homes, group);
    }
  };
  const problems = new Problems();
  for (const [i, rule] of rules.entries()) {
    try {
      add(rule);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const text = printRule(rule, classes)
        .trim()
        .replace(/\s*\n\s*/g, " ");
      problems.add(`rule ${i + 1} has no form in ${dialect.name}: ${error.message}\n  ${text}`);
    }
  }
  problems.throwIfAny();
  const selects = [...groups.values()].map((group) => namesOf(tables, group));
  return query.finish(selects.length > 0 ? united(selects, "UNION ALL") : NO_GRANTS);
}

const homesOf = ({ subject, resource }: Pairs): string => `${subject.home} ${resource.home}`;

/** Whether the rows of a table are of several classes, so that a key alone does not say which. */
const hasKinds = (tables: Tables, row: Row): boolean =>
  tables.kindsOf({ ...row, className: row.home }).length > 0;

function keysOf(tables: Tables, rule: Rule, pairs: Pairs): string {
  const { terms, dialect } = tables;
  const { scope } = pairs;
  const keys = ROLES.flatMap((role) => {
    const key = tables.key(pairs[role]);
    const prefix = hasKinds(tables, pairs[role])
      ? [`${dialect.text(prefixOf(tables, scope, pairs[role]), true)} AS ${role}_class`]
      : [];
    return [...prefix, `${key.kind === "integer" ? key.sql : terms.text(key)} AS ${role}`];
  }).join(", ");
  const actions = rule.actions.map((action) => `${dialect.text(terms.literal(action), true)} AS action`);
  if (actions.length === 1) return scope.select(`${keys}, ${actions[0]}`);
  const listed = united(
    actions.map((each) => `SELECT ${each}`),
    "UNION ALL",
  );
  return scope.from(`${bracketed(listed)} AS actions`).select(`${keys}, actions.action AS action`);
}

function namesOf(tables: Tables, { example, selects }: Between): string {
  // For a UNION, SQLite would pick the joins that give its order, and not the cheapest.
  const scope = new Scope().from(`${bracketed(united(selects, "UNION ALL"))} AS granted`);
  const names = ROLES.map((role) => {
    const row = example[role];
    const key: Term = {
      sql: `granted.${role}`,
      kind: tables.key(row).kind === "integer" ? "integer" : "text",
    };
    const prefix = hasKinds(tables, row) ? `granted.${role}_class` : tables.terms.literal(`${row.home}:`);
    return `${nameOf(tables, scope, row.home, key, prefix)} AS ${role}`;
  });
  return scope.select(`DISTINCT ${names.join(", ")}, granted.action AS action`);
}
