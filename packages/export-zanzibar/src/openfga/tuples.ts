import type { NamedRelationship } from "../naming/naming.js";
import { quoted } from "../naming/text.js";

/** JSON with a tuple on each line. */
export function writeTuples(tuples: readonly NamedRelationship[]): string {
  return `[${tuples.map((tuple) => `\n  ${quoted(tuple)}`).join(",")}\n]\n`;
}
