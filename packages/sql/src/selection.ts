import { InputError, quote } from "@orebac/model";
import { isAclName, isSecretHeading } from "@orebac/tables";
import { type Column, type Link, linksOf, qualifiedName, type Table } from "./catalog.js";

/** A name may be written `schema.table`, in any case, and `*` stands for any characters. */
export interface TableChoice {
  /** Reads only these tables or views, and the ACL. */
  readonly tables?: readonly string[];
  readonly skipTables?: readonly string[];
  /** Reads views too. One that is called an ACL, or is named in `tables`, is read anyway. */
  readonly views?: boolean;
  /** What a reading names. That is read, though it be a view or look like a secret. */
  readonly demand?: Demand;
}

/** A table goes by its name or, outside the default schema, by `schema.table`. */
export interface Demand {
  hasTable(table: string): boolean;
  hasColumn(table: string, column: string): boolean;
  /** The tables that are not to be read. */
  readonly ignored: readonly string[];
  /** If present, nothing else is read but the tables that this holds for, whole. */
  readonly alsoOnly?: (name: string, headings: readonly string[]) => boolean;
}

export interface Selection {
  /** With only the columns to read. */
  readonly tables: readonly Table[];
  /** Those of the tables that a reading ignores that are there. */
  readonly ignored: readonly string[];
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

const REASONS = {
  view: "views, which --views reads",
  index: "search indexes",
  bookkeeping: "records of migrations",
  secretKey: "tables whose keys are secrets",
  secret: "secrets",
  binary: "binary data",
  forbidden: "what this user may not SELECT",
} as const;
type Reason = keyof typeof REASONS;

/** The tables in which migration tools and frameworks keep their own state. */
const BOOKKEEPING = new RegExp(
  "^_*((schema|data|django|prisma|knex|sqlx|drizzle|gorp|diesel_schema|seaql|mikro_orm|kysely|pg)_?)?migrations?(_lock)?$|" +
    "^(ar_internal_metadata|alembic_version|flyway_schema_history|schema_version|databasechangelog(lock)?|sequelizemeta|" +
    "__efmigrationshistory|goose_db_version|typeorm_metadata|(doctrine_)?migration_versions|phinxlog|" +
    "atlas_schema_revisions|android_metadata|room_master_table)$",
  "i",
);

/** Decides what to read before any row is. @throws InputError if the choice cannot be met. */
export function selectTables(all: readonly Table[], choice: TableChoice, file: string): Selection {
  const passedOver = new Map<Reason, string[]>();
  const passOver = (reason: Reason, name: string): [] => {
    passedOver.set(reason, [...(passedOver.get(reason) ?? []), name]);
    return [];
  };
  const { demand } = choice;
  const isThere = (name: string): boolean =>
    all.some((table) => readingName(table).toLowerCase() === name.toLowerCase());
  const isNamed = (table: Table): boolean => demand?.hasTable(readingName(table)) === true;
  const mayBeNeeded = (table: Table): boolean =>
    !demand?.ignored.some((name) => name.toLowerCase() === readingName(table).toLowerCase()) &&
    (demand?.alsoOnly?.(
      table.name,
      table.columns.map(({ name }) => name),
    ) ??
      true);
  const chosen = chosenTables(all, choice, file).filter((table) => isNamed(table) || mayBeNeeded(table));
  const links = new Map((demand?.alsoOnly ? chosen : all).map((table) => [table, linksOf(table, all)]));
  const related = new Set([...links].flatMap(([table, own]) => own.flatMap(({ target }) => [table, target])));
  const names = sheetNames(all);

  const tables = chosen.flatMap((table) => {
    const name = names.get(table) as string;
    const isAcl = isAclName(table.name);
    const isDemanded =
      isAcl ||
      isNamed(table) ||
      (choice.tables ?? []).some((each) => !each.includes("*") && matches(each, table));
    const unwanted = isDemanded ? undefined : whyUnwanted(table, related.has(table), choice);
    if (unwanted) return passOver(unwanted, name);

    const isWanted = ({ name }: Column): boolean => demand?.hasColumn(readingName(table), name) === true;
    const candidates = isNamed(table) && demand?.alsoOnly ? table.columns.filter(isWanted) : table.columns;
    const reasonFor = (column: Column): Reason | undefined =>
      isWanted(column) && !column.isForbidden ? undefined : whyUnread(column, table, links.get(table) ?? []);
    // With no column, a table would lose its rows, and the message on what is gone would name the table.
    const asked = candidates.length > 0 ? candidates : table.columns;
    const reasons = new Map(asked.map((each) => [each, reasonFor(each)]));
    const ofKey = table.columns
      .filter((each) => table.primaryKey.includes(each.name))
      .map((each) => reasons.get(each));
    const columns = asked.filter((column) => !reasons.get(column));
    const isPartlyForbidden = [...reasons.values()].includes("forbidden");
    // An ACL without one of its columns might grant more than it does.
    const isUnreadable = isPartlyForbidden && (isAcl || columns.length === 0 || ofKey.includes("forbidden"));
    if (isUnreadable && isDemanded)
      throw new InputError(`this user may not SELECT all of ${quote(name)}`, { file });
    if (isUnreadable) return passOver("forbidden", name);
    if (ofKey.includes("secret") && !isAcl) return passOver("secretKey", name);
    if (table.columns.length === 0 && table.kind !== "table")
      throw new InputError(
        `the ${table.kind} ${quote(name)} cannot be read here: leave it out with --skip-tables`,
        { file },
      );
    for (const [column, reason] of reasons) if (reason) passOver(reason, `${name}.${column.name}`);
    return columns.length > 0 ? { ...table, columns } : [];
  });

  const lines = [...passedOver].map(([reason, what]) => ({
    isWarning: reason === "forbidden",
    text: `passed over ${REASONS[reason]}: ${what.join(", ")}`,
  }));
  return {
    tables,
    ignored: demand?.ignored.filter(isThere) ?? [],
    notes: lines.filter(({ isWarning }) => !isWarning).map(({ text }) => text),
    warnings: lines.filter(({ isWarning }) => isWarning).map(({ text }) => text),
  };
}

/** What a reading calls a table. It does not change when another schema gains a table of that name. */
export function readingName(table: Table): string {
  return table.isInDefaultNamespace || table.namespace === undefined ? table.name : qualifiedName(table);
}

/** A table goes by its own name, unless one in another schema has it too. */
export function sheetNames(tables: readonly Table[]): Map<Table, string> {
  const isShared = (table: Table): boolean =>
    tables.some((other) => other !== table && other.name === table.name);
  return new Map(
    tables.map((table) => [
      table,
      !table.isInDefaultNamespace && isShared(table) ? qualifiedName(table) : table.name,
    ]),
  );
}

function chosenTables(
  all: readonly Table[],
  { tables = [], skipTables = [] }: TableChoice,
  file: string,
): Table[] {
  const idle = [...tables, ...skipTables].find((pattern) => !all.some((table) => matches(pattern, table)));
  if (idle !== undefined)
    throw new InputError(
      `no table is called ${quote(idle)}: there are ${all.map(qualifiedName).join(", ")}`,
      { file },
    );
  const isIn = (patterns: readonly string[], table: Table): boolean =>
    patterns.some((each) => matches(each, table));
  const named = tables.length === 0 ? all : all.filter((table) => isIn(tables, table));
  // The ACL comes along unasked, but not that of a schema from which nothing was chosen.
  const namespaces = new Set(named.map(({ namespace }) => namespace));
  const acls = named.some(({ name }) => isAclName(name))
    ? []
    : all.filter(({ name, namespace }) => isAclName(name) && namespaces.has(namespace));
  return [...named, ...acls].filter((table) => !isIn(skipTables, table));
}

function matches(pattern: string, table: Table): boolean {
  const parts = pattern.split("*").map((part) => part.replace(/[\\^$.+?()[\]{}|]/g, "\\$&"));
  const expression = new RegExp(`^${parts.join(".*")}$`, "i");
  return expression.test(table.name) || (pattern.includes(".") && expression.test(qualifiedName(table)));
}

function whyUnwanted({ kind, name }: Table, isRelated: boolean, { views }: TableChoice): Reason | undefined {
  if (kind === "search index") return "index";
  if (kind === "view" && !views) return "view";
  return BOOKKEEPING.test(name) && !isRelated ? "bookkeeping" : undefined;
}

function whyUnread(
  { name, isBinary, isForbidden }: Column,
  table: Table,
  links: readonly Link[],
): Reason | undefined {
  // A foreign key holds whatever its target does.
  const targets = links.flatMap(({ columns, target, targetColumns }) =>
    targetColumns.filter((_, i) => columns[i] === name).map((column) => [target, column] as const),
  );
  if (isSecret(table, name) || targets.some((target) => isSecret(...target))) return "secret";
  const identifies =
    targets.length > 0 ||
    table.primaryKey.includes(name) ||
    isAclName(table.name) ||
    /((^|_)(uu|gu)?id|Id|ID)$/.test(name);
  if (isBinary && !identifies) return "binary";
  return isForbidden ? "forbidden" : undefined;
}

/** `key` is harmless in `settings`, but not in `api_keys`. */
function isSecret(table: Table, column: string): boolean {
  return (
    isSecretHeading(column) || (/^(key|value|hash|digest|code)$/i.test(column) && isSecretHeading(table.name))
  );
}
