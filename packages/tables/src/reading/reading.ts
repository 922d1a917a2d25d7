import type {
  ClassDeclaration,
  Expectation,
  FieldSource,
  IgnoredTable,
  Language,
  Preamble,
} from "@orebac/model";

/** How tables are read, as plain data. It is whole if each class says its table and key, and each field its source. */
export interface Reading {
  readonly classes: readonly Expectation[];
  readonly ignoredTables: readonly IgnoredTable[];
}

export function readingIn({ expectations = [], ignoredTables = [] }: Preamble = {}): Reading {
  return { classes: expectations, ignoredTables };
}

/** Whether it says of any class or field where that comes from. */
export function hasSources({ classes }: Reading): boolean {
  return classes.some(({ source, fields }) => source || fields.some((field) => field.source));
}

/** The statement on a class, and then those on its ancestors. */
export function lineageOf({ classes }: Reading, className: string): Expectation[] {
  const lineage = new Set(classes.filter(({ name }) => name === className));
  for (const { parent } of lineage) for (const each of classes) if (each.name === parent) lineage.add(each);
  return [...lineage];
}

/**
 * The classes that a reading gives, each with its statement. A class that is declared stays as declared, and one that
 * is only named, as a category is, has no fields.
 */
export function declarationsOf(
  reading: Reading,
  declarations: readonly ClassDeclaration[],
  language: Language,
): ClassDeclaration[] {
  const byName = new Map(declarations.map((each) => [each.name, each]));
  const stated = reading.classes.map((statement): ClassDeclaration => {
    const { name, parent, at, isInferred = true } = statement;
    const inherited = lineageOf(reading, name)
      .slice(1)
      .flatMap((each) => byName.get(each.name)?.fields ?? each.fields);
    const fields = statement.fields.filter((field) => !inherited.some((each) => each.name === field.name));
    return { ...(byName.get(name) ?? { name, parent, fields, at }), isInferred, reading: statement };
  });
  const names = new Set(stated.map(({ name }) => name));
  const all = [...declarations.filter(({ name }) => !names.has(name)), ...stated];
  const mentioned = reading.classes.flatMap(({ parent, fields }) =>
    [parent ?? [], fields.map(({ type }) => type)].flat(),
  );
  const implied = [...new Set(mentioned)].filter(
    (name) => !names.has(name) && !byName.has(name) && !language.datatype(name),
  );
  return [...all, ...implied.map((name) => ({ name, fields: [], isInferred: true }))];
}

/** Equal for sources that take the same cells, however they then read them. */
export function slotOf({ link, columns, where, path, syntax }: FieldSource): string {
  const filters = where?.map(({ column, values, lookup }) => [column, values?.toSorted(), lookup]);
  const cells = [link?.table, link?.column, columns, filters, path, syntax === "presence"];
  return JSON.stringify(cells).toLowerCase();
}

/** The columns that a reading names, by their tables. */
export function columnsNamedBy({ classes }: Reading): Map<string, Set<string>> {
  const named = new Map<string, Set<string>>();
  const add = (table: string | undefined, columns: readonly string[]): void => {
    if (table !== undefined) named.set(table, new Set([...(named.get(table) ?? []), ...columns]));
  };
  const addFilters = (table: string | undefined, filters: FieldSource["where"] = []): void => {
    for (const { column, lookup } of filters) {
      add(table, [column]);
      if (lookup) add(lookup.table, [lookup.column]);
      if (lookup) addFilters(lookup.table, lookup.where);
    }
  };
  const reading = { classes, ignoredTables: [] };
  const lineages = new Map(classes.map(({ name }) => [name, lineageOf(reading, name)]));
  const tablesOf = (className: string): string[] =>
    [...lineages]
      .flatMap(([name, lineage]) =>
        name === className ? lineage : lineage.some((each) => each.name === className) ? lineage[0] : [],
      )
      .flatMap(({ source }) => source?.table ?? []);
  for (const { name, source, fields } of classes) {
    add(source?.table, source?.key ?? []);
    for (const own of tablesOf(name)) {
      if (source?.table === undefined || own === source.table) addFilters(own, source?.where);
      for (const { type, source: from } of fields) {
        if (!from) continue;
        const table = from.link?.table ?? own;
        add(table, [...from.columns, ...(from.link ? [from.link.column] : [])]);
        addFilters(table, from.where);
        add(own, from.link?.by?.flat() ?? []);
        for (const target of from.by ? tablesOf(type) : []) add(target, from.by?.flat() ?? []);
      }
    }
  }
  return named;
}
