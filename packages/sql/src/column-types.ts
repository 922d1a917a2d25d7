import type { ColumnType } from "@orebac/tables";
import type { Column } from "./catalog.js";

/** The first that fits counts. */
const KINDS: readonly (readonly [RegExp, ColumnType["kind"]])[] = [
  [/^(bool(ean)?\b|(tinyint|bit) ?\(1\)|bit$)/, "boolean"],
  [/^(unsigned )?((tiny|small|medium|big) ?)?(int(eger|\d+)?|serial\d?|year)\b/, "integer"],
  [/^(dec(imal)?|numeric|real|double|float\d?)\b/, "decimal"],
  [/^(datetime|timestamp(tz)?)\b/, "time"],
  [/^date\b/, "date"],
  [/^(enum|set)\b/, "category"],
  [/^(\w*(char|text|clob)|character|string|uuid|jsonb?|name)\b/, "text"],
];

const BINARY =
  /^(\w*blob|(var)?binary|bytea|tsvector|vector|geo(metry\w*|graphy)|(multi)?(point|linestring|polygon))\b/;

/** What the name of a type says of a column, in any of the three dialects. */
export function describeType(declared: string): Pick<Column, "type" | "isBinary" | "declared"> {
  const name = declared.trim().toLowerCase();
  return { ...(name && { declared: declared.trim() }), ...meaningOf(name) };
}

function meaningOf(name: string): Pick<Column, "type" | "isBinary"> {
  if (BINARY.test(name)) return { isBinary: true };
  const kind = KINDS.find(([pattern]) => pattern.test(name))?.[1];
  const isList = /^set\b|\[\d*\]$| array$/.test(name);
  if (isList) return { type: { kind: kind ?? "text", isList } };
  return kind ? { type: { kind } } : {};
}
