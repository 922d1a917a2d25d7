import { type Dialect, jsonEscaped, jsonPath, singleQuoted, withoutNul } from "./dialect.js";

/** The longest key of text that a recursion can carry. A longer one is an error in strict mode, and a warning otherwise. */
const KEY_CHARACTERS = 700;

/** What a backslash means depends on `sql_mode`, so a text with one is written by its bytes. */
function literal(value: string): string {
  // In a view, MySQL garbles a bare literal beyond ASCII that is compared with bytes.
  if (!value.includes("\\"))
    return /\P{ASCII}/u.test(value) ? text(singleQuoted(value)) : singleQuoted(value);
  const bytes = Array.from(new TextEncoder().encode(value), (byte) => byte.toString(16).padStart(2, "0"));
  return `_utf8mb4 X'${bytes.join("")}'`;
}

/** With a collation of its own, a text can meet any other. */
const text = (value: string): string => `CONVERT(${value} USING utf8mb4) COLLATE utf8mb4_bin`;

const jsonTable = (list: string, alias: string): string =>
  `JSON_TABLE(${list}, '$[*]' COLUMNS (value TEXT CHARACTER SET utf8mb4 PATH '$')) AS ${alias}`;

export const mysql: Dialect = {
  name: "mysql",
  parameters: { subject: ":subject", resource: ":resource" },
  hasBooleans: true,
  // As bytes: with a collation of its own, the text around it would have none, and could not be compared.
  newline: "CHAR(10)",
  identifier: (name) => `\`${withoutNul(name).replaceAll("`", "``")}\``,
  literal,
  text,
  // Even a binary collation ignores spaces at the end.
  exact: (value) => `CAST(${value} AS BINARY)`,
  integer: (value) =>
    `CASE WHEN ${value} REGEXP '^(0|-?[1-9][0-9]{0,17})$' THEN CAST(${value} AS SIGNED) END`,
  concat: (texts) => `CONCAT(${texts.join(", ")})`,
  isDigits: (value) => `${value} REGEXP '^[0-9]+$'`,
  length: (value) => `CHAR_LENGTH(${value})`,
  throughColon: (value) => `SUBSTR(${value}, 1, INSTR(${value}, ':'))`,
  lastPart: (value, separator) =>
    `SUBSTRING_INDEX(TRIM(TRAILING ${literal(separator)} FROM ${value}), ${literal(separator)}, -1)`,
  split(value, separator, alias) {
    const parted = `REPLACE(JSON_QUOTE(${value}), ${literal(jsonEscaped(separator))}, '","')`;
    return { from: jsonTable(`CONCAT('[', ${parted}, ']')`, alias), value: text(`${alias}.value`) };
  },
  json(value, keys, alias) {
    const found = `JSON_EXTRACT(NULLIF(${value}, ''), ${literal(jsonPath(keys))})`;
    const list = `CASE JSON_TYPE(${found}) WHEN 'ARRAY' THEN ${found} WHEN 'OBJECT' THEN JSON_KEYS(${found}) ELSE JSON_ARRAY(${found}) END`;
    const member = text(`${alias}.value`);
    const isOn = `JSON_UNQUOTE(JSON_EXTRACT(${found}, CONCAT('$.', JSON_QUOTE(${member})))) IN ('true', '1')`;
    return {
      from: jsonTable(list, alias),
      value: `CASE WHEN JSON_TYPE(${found}) <> 'OBJECT' OR ${isOn} THEN ${member} END`,
    };
  },
  // MariaDB 10.11 drops the connection on some recursions that have one.
  endangersRecursion: (sql) => sql.includes("JSON_TABLE("),
  widened: (value, isInteger) =>
    isInteger
      ? `CAST(${value} AS SIGNED)`
      : text(`CAST(${value} AS CHAR(${KEY_CHARACTERS}) CHARACTER SET utf8mb4)`),
};
