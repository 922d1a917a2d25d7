import type { Dataset, Rule } from "@orebac/model";
import type { Source, SourceColumn, SourceTable } from "@orebac/plugin";
import type { DialectName } from "../dialects/dialect.js";
import { DIALECTS } from "../dialects/dialects.js";
import { grantsOf } from "./grants.js";
import { checkOf, distinct, listOf, rowAsked } from "./lookups.js";
import { Query } from "./query.js";
import { Tables } from "./tables.js";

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

export interface CompiledGrants {
  /** One SELECT of every `subject`, `resource` and `action`. */
  readonly grants: string;
  /** Those that the rules read. */
  readonly tables: readonly SourceTable[];
}

export interface CompiledPolicy extends CompiledGrants {
  readonly lookups: readonly Lookup[];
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

/** The same without the lookups. */
export function compileGrants({ objects, rules, source }: SourcedPolicy, name: DialectName): CompiledGrants {
  const tables = new Tables(objects.classes, source, DIALECTS[name]);
  return { grants: grantsOf(new Query(tables, false), rules), tables: [...tables.used] };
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
