import { InputError, quote, withCommas } from "@orebac/model";
import { boolCoreTag, FAILSAFE_SCHEMA, load, mapTag, nullCoreTag, seqTag, strTag } from "js-yaml";
import { unserialize } from "php-serialize";

export type Notation = "json" | "yaml" | "php";

const MAX_CHARACTERS = 1_000_000;
const MAX_DEPTH = 32;
/** Aliases let a short YAML text stand for a vast structure. */
const MAX_VALUES = 100_000;

const NAMES: Readonly<Record<Notation, string>> = { json: "JSON", yaml: "YAML", php: "PHP's serialize" };

const PARSERS: Readonly<Record<Notation, (cell: string) => unknown>> = {
  json: parseJson,
  yaml: (cell) => load(cell, { schema: yamlSchema(), maxDepth: 2 * MAX_DEPTH }),
  // Whatever its class is called, an object is a plain record.
  php: (cell) => unserialize(cell, new Proxy({}, { get: () => Object })),
};

/** Numbers are kept as written, since parsing would round a long id. They are found only in text that is sound. */
function parseJson(cell: string): unknown {
  const data: unknown = JSON.parse(cell);
  const quoted = cell.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]*)/g, (all, number) =>
    number ? `"${all}"` : all,
  );
  return quoted === cell ? data : JSON.parse(quoted);
}

/** A tag such as `!ruby/hash` says nothing here: its node is plain data. */
function yamlSchema(): typeof FAILSAFE_SCHEMA {
  const anyTag = [strTag, seqTag, mapTag].map((tag) => ({ ...tag, tagName: "!", matchByTagPrefix: true }));
  return FAILSAFE_SCHEMA.withTags(nullCoreTag, boolCoreTag, anyTag);
}

/** @throws InputError, with no place, if the cell does not parse or is past a limit. */
export function parseStructure(cell: string, notation: Notation): unknown {
  if (cell.length > MAX_CHARACTERS)
    throw new InputError(`the cell is longer than the limit of ${withCommas(MAX_CHARACTERS)} characters`);
  let data: unknown;
  try {
    data = PARSERS[notation](cell);
  } catch {
    // The cell is not quoted, since a structure may hold secrets.
    throw new InputError(`the cell is not ${NAMES[notation]}, or is nested more than ${MAX_DEPTH} deep`);
  }
  requireBounded(data);
  return data;
}

function requireBounded(data: unknown): void {
  let count = 0;
  const visit = (value: unknown, depth: number): void => {
    if (depth > MAX_DEPTH) throw new InputError(`the cell is nested deeper than the limit of ${MAX_DEPTH}`);
    if (++count > MAX_VALUES)
      throw new InputError(`the cell has more than the limit of ${withCommas(MAX_VALUES)} values`);
    if (isComposite(value)) for (const each of Object.values(value)) visit(each, depth + 1);
  };
  visit(data, 0);
}

export const isComposite = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** Ruby writes a symbol as `:name`. */
export const plainName = (text: string, notation: Notation): string =>
  notation === "yaml" ? text.replace(/^:(?=\w)/, "") : text;

/**
 * The values at the end of some keys. A list on the way gives those of each member. A record at the end is a set of
 * flags, and gives the keys that are on.
 * @throws InputError, with no place, for a record that holds anything but flags.
 */
export function valuesAt(data: unknown, path: readonly string[], notation: Notation): string[] {
  if (Array.isArray(data)) return data.flatMap((member) => valuesAt(member, path, notation));
  if (!isComposite(data)) {
    const isValue = path.length === 0 && data !== null && data !== undefined && data !== "";
    return isValue ? [plainName(String(data), notation)] : [];
  }
  const entries = Object.entries(data).map(([key, value]) => [plainName(key, notation), value] as const);
  if (path.length > 0)
    return valuesAt(entries.find(([key]) => key === path[0])?.[1], path.slice(1), notation);
  return entries.flatMap(([key, value]) => {
    const flag = flagOf(value);
    if (flag === undefined)
      throw new InputError(`the cell is a record, and its ${quote(key)} is no flag: choose a key with "at"`);
    return flag ? key : [];
  });
}

export function flagOf(value: unknown): boolean | undefined {
  const text = isComposite(value) ? undefined : String(value ?? "");
  if (text === "true" || text === "1") return true;
  return text === "false" || text === "0" || text === "" ? false : undefined;
}
