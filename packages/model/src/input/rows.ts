import type { Acl } from "../acl.js";
import { type ClassDeclaration, ClassModel, type FieldDeclaration } from "../class-model.js";
import type { Language } from "../language/language.js";
import type { Value } from "../language/value.js";
import { type FieldEntry, type ObjectDraft, ObjectModel } from "../object-model.js";
import { resolveGrants } from "./assemble.js";
import { described, notText } from "./described.js";
import { InputError, type Location, quote } from "./diagnostic.js";
import { Problems } from "./problems.js";

/** The fields of each class, with their types as ORAL writes them: `User`, `User?` or `User*`. */
export type RowSchema = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** An object: its id and its fields. A reference is an id, and `null` or `undefined` is no value. */
export interface ObjectRow {
  readonly id: string;
}

/** A grant. Its objects are named `id`, or `Class:id` where classes share an id. */
export interface GrantRow {
  readonly subject: string;
  readonly resource: string;
  readonly action: string;
}

const GRANT_KEYS = ["subject", "resource", "action"] as const;

/**
 * Checked objects from the rows of each class. `language` is that of a schema; a class model has its own.
 * @throws InputError with every fault, each at its class and row number.
 */
export function objectsFromRows<Rows extends Readonly<Record<keyof Rows, Iterable<ObjectRow>>>>(
  schema: RowSchema | ClassModel,
  rowsByClass: Rows,
  language?: Language,
): ObjectModel {
  const classes = schema instanceof ClassModel ? schema : new ClassModel(declarationsOf(schema), language);
  const drafts = entriesOf(rowsByClass, "the rows by class").flatMap(([className, rows]) =>
    placed(rows as Iterable<ObjectRow>, className).map(([{ id, ...cells }, at]): ObjectDraft => {
      const fields = Object.entries(cells).map(([name, cell]): FieldEntry => [name, (cell as Value) ?? null]);
      return { className, id, fields, at };
    }),
  );
  return new ObjectModel(classes, drafts);
}

/**
 * A checked ACL from rows that name objects by id.
 * @throws InputError for each row that is ill-formed, or names no object or more than one.
 */
export function aclFromRows(objects: ObjectModel, rows: Iterable<GrantRow>): Acl {
  const file = "grants";
  const grants = placed(rows, file);
  const problems = new Problems();
  for (const [row, at] of grants) {
    for (const key of GRANT_KEYS)
      if (typeof row[key] !== "string") problems.add(notText(`the ${key}`, row[key]), at);
    // Another key may say that the row denies, or has expired; passing over it would grant too much.
    const other = Object.keys(row).find((key) => !GRANT_KEYS.some((known) => known === key));
    if (other) problems.add(`a grant has a subject, a resource and an action, but no ${quote(other)}`, at);
  }
  problems.throwIfAny();
  const [subjects, resources, actions] = GRANT_KEYS.map((key) => grants.map(([row]) => row[key]));
  return resolveGrants(objects, [{ file, subjects, resources, actions, lines: grants.map((_, i) => i + 1) }]);
}

function declarationsOf(schema: RowSchema): ClassDeclaration[] {
  return entriesOf(schema, "the schema").map(([name, fields]) => ({
    name,
    fields: entriesOf(fields, `the fields of ${name}`).map(([field, type]) => fieldOf(name, field, type)),
  }));
}

function fieldOf(owner: string, name: string, written: unknown): FieldDeclaration {
  const [, type, mark] = (typeof written === "string" && /^([^?*[\]+{}<>\s]+)([?*]?)$/.exec(written)) || [];
  if (type === undefined) {
    const forms = '"Type" (exactly one), "Type?" (at most one) or "Type*" (a set)';
    throw new InputError(`the type of ${owner}.${name} must be ${forms}, not ${described(written)}`);
  }
  return { name, type, multiplicity: mark === "*" ? "many" : mark === "?" ? "optional" : "one" };
}

function isRecord(value: unknown): value is object {
  return (
    typeof value === "object" &&
    value !== null &&
    !(Symbol.iterator in value) &&
    !("then" in value && typeof value.then === "function")
  );
}

function entriesOf(record: unknown, what: string): [string, unknown][] {
  if (!isRecord(record)) throw new InputError(`${what} must be a plain object, not ${described(record)}`);
  return Object.entries(record);
}

/** Each row with its place: the name of its list, and its number from 1. */
function placed<Row>(rows: Iterable<Row>, file: string): [Row, Location][] {
  if (typeof rows !== "object" || !rows?.[Symbol.iterator]) {
    throw new InputError(`expected a list of rows, not ${described(rows)}`, { file });
  }
  return Array.from(rows, (row, i) => {
    const at = { file, line: i + 1 };
    if (!isRecord(row)) throw new InputError(`a row must be a plain object, not ${described(row)}`, at);
    return [row, at];
  });
}
