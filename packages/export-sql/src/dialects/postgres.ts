import { type Dialect, doubleQuoted, jsonPath, singleQuoted } from "./dialect.js";

/** A plain literal's backslashes depend on a setting. */
function literal(text: string): string {
  return text.includes("\\") ? `E${singleQuoted(text.replaceAll("\\", "\\\\"))}` : singleQuoted(text);
}

export const postgres: Dialect = {
  name: "postgres",
  parameters: { subject: "$1", resource: "$2" },
  hasBooleans: true,
  newline: "chr(10)",
  identifier: doubleQuoted,
  literal,
  // What is read as text may be an enum, a UUID or citext. On text and varchar the cast keeps the indexes.
  text: (value) => `${value}::text`,
  exact: (text) => text,
  integer: (text) => `CASE WHEN ${text} ~ '^(0|-?[1-9][0-9]{0,17})$' THEN ${text}::bigint END`,
  concat: (texts) => `(${texts.join(" || ")})`,
  isDigits: (text) => `${text} ~ '^[0-9]+$'`,
  length: (text) => `length(${text})`,
  throughColon: (text) => `substr(${text}, 1, strpos(${text}, ':'))`,
  lastPart: (text, separator) =>
    `reverse(split_part(reverse(rtrim(${text}, ${literal(separator)})), ${literal(separator)}, 1))`,
  split: (text, separator, alias) => ({
    from: `unnest(string_to_array(${text}, ${separator === "\n" ? "chr(10)" : literal(separator)})) AS ${alias}(value)`,
    value: `${alias}.value`,
  }),
  json(text, keys, alias) {
    const found = `jsonb_path_query(nullif(${text}, '')::jsonb, ${literal(`lax ${jsonPath(keys)}[*]`)}) AS j(v)`;
    const scalars = `SELECT j.v #>> '{}' FROM ${found} WHERE jsonb_typeof(j.v) <> 'object'`;
    const entries = "jsonb_each_text(CASE jsonb_typeof(j.v) WHEN 'object' THEN j.v END) AS e";
    const flags = `SELECT e.key FROM ${found}, ${entries} WHERE e.value IN ('true', '1')`;
    return { from: `LATERAL (${scalars} UNION ALL ${flags}) AS ${alias}(value)`, value: `${alias}.value` };
  },
  widened: (value) => value,
};
