import { parseOral } from "@orebac/grammar";
import { bundledExtensions } from "@orebac/grammar/extensions";
import { printClasses, printObjects } from "@orebac/grammar/printer";
import { InputError, Language, type ObjectModel } from "@orebac/model";
import { interpretSheets, type Sheet, type TableSchema } from "@orebac/tables";
import { readingIn } from "@orebac/tables/internal";
import { expect } from "vitest";
import { sheetOf } from "../src/sheets/sheet.js";

/** Rows, or simple CSV in which " / " also ends a row. */
export type Rows = string | readonly (readonly unknown[])[];
export type Tables = Readonly<Record<string, Rows>>;

export function rowsIn(table: Rows): string[][] {
  if (typeof table !== "string") return table.map((row) => row.map(String));
  const text = `${table.replaceAll(" / ", "\n").replace(/\n$/, "")}\n`;
  const rows: string[][] = [[]];
  for (const [, quoted, bare, end] of text.matchAll(/(?:"((?:[^"]|"")*)"|([^,\n]*))([,\n])/g)) {
    rows[rows.length - 1].push(quoted?.replaceAll('""', '"') ?? bare.trim());
    if (end === "\n") rows.push([]);
  }
  return rows.slice(0, -1);
}

export function sheetsOf(tables: Tables, schemas: Readonly<Record<string, TableSchema>> = {}): Sheet[] {
  return Object.entries(tables).map(([name, rows]) => ({
    ...sheetOf(name, `${name}.csv`, rowsIn(rows)),
    schema: schemas[name],
  }));
}

export interface Given extends Omit<Partial<Parameters<typeof interpretSheets>[1]>, "reading" | "policy"> {
  readonly schemas?: Readonly<Record<string, TableSchema>>;
  /** These three are ORAL. `model` has classes and objects. */
  readonly reading?: string;
  readonly policy?: string;
  readonly model?: string;
}

export const defaults = { language: Language.oral(), extensions: bundledExtensions };
export const readingOf = (text: string, file = "reading.oral") => readingIn(parseOral(text, file).preamble);

/** Some tables as they are read, with their classes on one line, their objects, and all that was said of them. */
export function read(tables: Tables, { schemas, reading, policy, model, ...options }: Given = {}) {
  const declared = model === undefined ? [] : [parseOral(model, "model.oral")];
  const data = interpretSheets([{ sheets: sheetsOf(tables, schemas) }, ...declared], {
    ...defaults,
    ...options,
    reading: reading === undefined ? undefined : readingOf(reading),
    policy: policy === undefined ? undefined : parseOral(policy, "policy.oral"),
  });
  return {
    ...data,
    get classes() {
      return printClasses(data.objects.classes).replace(/\s+/g, " ").replaceAll(", }", " }");
    },
    get rows() {
      return printObjects(data.objects);
    },
    said: [...data.notes, ...data.warnings.map(({ message, at }) => `${at?.line}: ${message}`)].join("\n"),
  };
}

/** The diagnostics of something that must fail, each as `file:line: message`. */
export function refusal(attempt: () => unknown): string {
  let error: unknown;
  try {
    attempt();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(InputError);
  return (error as InputError).diagnostics
    .map(({ at, message }) => `${at?.file}:${at?.line}: ${message}`)
    .join("\n");
}

/** The grants as sorted lines of `subject resource action`, by bare ids. */
export function grantsOf({ objects: { all }, acl }): string[] {
  return [...acl]
    .map(({ subject, resource, action }) => `${all[subject].id} ${all[resource].id} ${action}`)
    .sort();
}

/** A field's values for each instance of a class, with spaces between the members of a set. */
export function valuesOf({ objects }: { objects: ObjectModel }, path: string): Record<string, string> {
  const [className, field] = path.split(".");
  expect(objects.classes.fields(className).map(({ name }) => name)).toContain(field);
  return Object.fromEntries(
    objects.instances(className).map(({ id, fields }) => [id, [fields.get(field) ?? []].flat().join(" ")]),
  );
}

/** A table whose ids count from 1. */
export const counted = (count: number, header: string, rest = (id: number): unknown => `Row ${id}`): string =>
  [header, ...Array.from({ length: count }, (_, i) => `${i + 1},${rest(i + 1)}`)].join(" / ");

export const fk = (columns: string, table: string, target?: string) => ({
  columns: columns.split(" "),
  table,
  targetColumns: target?.split(" "),
});
