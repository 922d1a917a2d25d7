import { type Expectation, type ExpectedField, InputError, type Location } from "@orebac/model";
import type { Reading } from "./reading.js";

/**
 * All that the readings state, with one statement for each class.
 * @throws InputError where two of them say different things.
 */
export function overlay(...readings: readonly Reading[]): Reading {
  const classes = new Map<string, Expectation>();
  for (const statement of readings.flatMap((each) => each.classes)) {
    const before = classes.get(statement.name) ?? { name: statement.name, fields: [], at: statement.at };
    classes.set(statement.name, joinClasses(before, statement));
  }
  return { classes: [...classes.values()], ignoredTables: readings.flatMap((each) => each.ignoredTables) };
}

function joinClasses(first: Expectation, second: Expectation): Expectation {
  const { name, at } = second;
  const fields = new Map(first.fields.map((field) => [field.name, field]));
  for (const field of second.fields) {
    const before = fields.get(field.name);
    fields.set(field.name, before ? joinFields(before, field, name) : field);
  }
  const sources = [first.source, second.source].filter((each) => each !== undefined);
  const parts = sources.flatMap((source) => Object.entries(source));
  for (const [part, value] of parts)
    agreed(parts.find(([other]) => other === part)?.[1], value, `where ${name} comes from`, at);
  return {
    ...first,
    parent: agreed(first.parent, second.parent, `the parent of ${name}`, at),
    source: sources.length > 0 ? Object.fromEntries(parts) : undefined,
    fields: [...fields.values()],
    ignored: [...(first.ignored ?? []), ...(second.ignored ?? [])],
  };
}

function joinFields(first: ExpectedField, second: ExpectedField, className: string): ExpectedField {
  const what = `${className}.${second.name}`;
  agreed(first.type, second.type, `the type of ${what}`, second.at);
  agreed(
    first.multiplicity === "many",
    second.multiplicity === "many",
    `whether ${what} is a set`,
    second.at,
  );
  return { ...first, source: agreed(first.source, second.source, `where ${what} comes from`, second.at) };
}

export function agreed<T>(
  first: T | undefined,
  second: T | undefined,
  what: string,
  at?: Location,
): T | undefined {
  if (first === undefined || second === undefined || textOf(first) === textOf(second)) return first ?? second;
  throw new InputError(`two readings disagree on ${what}: change or remove one of the statements`, at);
}

/** Equal for equal data, whatever the order of its keys. */
function textOf(data: unknown): string {
  return JSON.stringify(data, (_, value) =>
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
}
