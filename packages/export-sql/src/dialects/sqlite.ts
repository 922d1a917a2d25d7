import { type Dialect, doubleQuoted, jsonEscaped, jsonPath, singleQuoted } from "./dialect.js";

export const sqlite: Dialect = {
  name: "sqlite",
  parameters: { subject: ":subject", resource: ":resource" },
  hasBooleans: false,
  newline: "char(10)",
  identifier: doubleQuoted,
  literal: singleQuoted,
  text: (value, isText) => (isText ? value : `CAST(${value} AS TEXT)`),
  exact: (text) => `${text} COLLATE BINARY`,
  integer: (text) =>
    `CASE WHEN CAST(CAST(${text} AS INTEGER) AS TEXT) = ${text} THEN CAST(${text} AS INTEGER) END`,
  concat: (texts) => `(${texts.join(" || ")})`,
  isDigits: (text) => `${text} NOT GLOB '*[^0-9]*'`,
  length: (text) => `length(${text})`,
  throughColon: (text) => `substr(${text}, 1, instr(${text}, ':'))`,
  lastPart(text, separator) {
    const trimmed = `rtrim(${text}, ${singleQuoted(separator)})`;
    const before = `rtrim(${trimmed}, replace(${trimmed}, ${singleQuoted(separator)}, ''))`;
    return `substr(${trimmed}, length(${before}) + 1)`;
  },
  split(text, separator, alias) {
    const parted = `replace(json_quote(${text}), ${singleQuoted(jsonEscaped(separator))}, '","')`;
    return { from: `json_each('[' || ${parted} || ']') AS ${alias}`, value: `${alias}.value` };
  },
  json(text, keys, alias) {
    const scalar = `CASE WHEN ${alias}.type IN ('true', 'false') THEN ${alias}.type ELSE CAST(${alias}.atom AS TEXT) END`;
    const flag = `CASE WHEN ${scalar} IN ('true', '1') THEN ${alias}.key END`;
    const path = singleQuoted(jsonPath(keys));
    return {
      from: `json_each(nullif(${text}, ''), ${path}) AS ${alias}`,
      value: `CASE json_type(${text}, ${path}) WHEN 'object' THEN ${flag} ELSE ${scalar} END`,
    };
  },
  widened: (value) => value,
};
