import { printRule } from "@orebac/grammar/printer";
import { type Dataset, InputError, Problems, type Rule } from "@orebac/model";
import type { Source, SourceColumn, SourceTable } from "@orebac/plugin";
import type { DialectName } from "../dialects/dialect.js";
import { DIALECTS } from "../dialects/dialects.js";
import { checkOf, distinct, listOf, rowAsked } from "./lookups.js";
import { nameOf } from "./names.js";
import { Query, united } from "./query.js";
import { requireTables, walkedPairs } from "./rules.js";
import { bracketed, Scope } from "./scope.js";
import { Tables } from "./tables.js";
import { commented } from "./text.js";

export interface SourcedPolicy extends Pick<Dataset, "objects" | "rules"> {
  readonly source: Source;
}

/** An action between the rows of two tables, which are named by their classes, and the rules that permit it. */
export interface Permission {
  readonly action: string;
  readonly subjectType: string;
  readonly resourceType: string;
  readonly rules: readonly Rule[];
}

export interface Lookup extends Permission {
  /** Gives the `id` of each resource that the subject may act on. */
  readonly list: string;
  /** Gives one row, whose `allowed` answers a request. */
  readonly check: string;
}

export interface CompiledPolicy {
  /** One SELECT of every `subject`, `resource` and `action`. */
  readonly grants: string;
  readonly lookups: readonly Lookup[];
  /** Those that the rules read. */
  readonly tables: readonly SourceTable[];
  /** The columns by which the lookups find rows. */
  readonly sought: ReadonlyMap<SourceColumn, SourceTable>;
}

/** @throws InputError with each rule that the dialect cannot say, and why. */
export function compilePolicy({ objects, rules, source }: SourcedPolicy, name: DialectName): CompiledPolicy {
  const tables = new Tables(objects.classes, source, DIALECTS[name]);
  const grants = grantsOf(new Query(tables, false), rules);
  const sought = new Map<SourceColumn, SourceTable>();
  const lookups = permissionsOf(tables, rules).flatMap((each) => lookupOf(tables, each, sought) ?? []);
  return { grants, lookups, tables: [...tables.used], sought };
}

function grantsOf(query: Query, rules: readonly Rule[]): string {
  const { classes, dialect } = query.tables;
  const problems = new Problems();
  const selects = rules.flatMap((rule, i) => {
    try {
      return commented(classes, rule, selectsOf(query, rule));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const text = printRule(rule, classes)
        .trim()
        .replace(/\s*\n\s*/g, " ");
      problems.add(`rule ${i + 1} has no form in ${dialect.name}: ${error.message}\n  ${text}`);
      return [];
    }
  });
  problems.throwIfAny();
  const none =
    "SELECT '' AS subject, '' AS resource, '' AS action FROM (SELECT 1 AS one) AS nothing WHERE FALSE";
  return query.finish(selects.length > 0 ? distinct(selects) : none);
}

function selectsOf(query: Query, rule: Rule): string[] {
  const { tables } = query;
  const { terms, dialect } = tables;
  requireTables(query, rule);
  const exactText = (sql: string): string => dialect.text(sql, true);
  const actions = rule.actions.map((action) => `${exactText(terms.literal(action))} AS action`);
  const listed = bracketed(
    united(
      actions.map((each) => `SELECT ${each}`),
      "UNION ALL",
    ),
  );
  return tables
    .rowsOf(new Scope(), rule.subjectType)
    .flatMap((start) => walkedPairs(query, rule, start))
    .map(({ scope, subject, resource }) => {
      const names = `${nameOf(tables, scope, subject)} AS subject, ${nameOf(tables, scope, resource)} AS resource`;
      if (actions.length === 1) return scope.select(`${names}, ${actions[0]}`);
      return scope.from(`${listed} AS actions`).select(`${names}, actions.action AS action`);
    });
}

export function permissionsOf(tables: Tables, rules: readonly Rule[]): Permission[] {
  const permissions = new Map<string, Permission & { rules: Rule[] }>();
  for (const rule of rules)
    for (const subjectType of tables.homesOf(rule.subjectType))
      for (const resourceType of tables.homesOf(rule.resourceType))
        for (const action of rule.actions) {
          const key = JSON.stringify([resourceType, action, subjectType]);
          if (!permissions.get(key)?.rules.push(rule))
            permissions.set(key, { action, subjectType, resourceType, rules: [rule] });
        }
  return [...permissions.keys()].sort().map((key) => permissions.get(key) as Permission);
}

/** Nothing if no row of the one table can be tied to a row of the other. */
function lookupOf(
  tables: Tables,
  permission: Permission,
  sought: Map<SourceColumn, SourceTable>,
): Lookup | undefined {
  const { subjectType, resourceType, rules } = permission;
  const { parameters } = tables.dialect;
  const listing = new Query(tables, true);
  const selects = listOf(
    listing,
    rules,
    rowAsked(listing, subjectType, () => parameters.subject),
    resourceType,
  );
  if (selects.length === 0) return undefined;

  const checking = new Query(tables, true);
  const subject = rowAsked(checking, subjectType, () => parameters.subject);
  const { scope, place: resource } = rowAsked(
    checking,
    resourceType,
    () => parameters.resource,
    subject.scope,
  );
  const check = checking.finish(checkOf(checking, rules, { scope, subject: subject.place, resource }));
  for (const [column, table] of [...listing.sought, ...checking.sought]) sought.set(column, table);
  return { ...permission, list: listing.finish(distinct(selects)), check };
}
