import { execFileSync } from "node:child_process";
import { corpus } from "./measure.mjs";

/** A copy of a SQLite database with so many further tables that no rule needs, each of at most `rows` rows. */
export function widened(database, tables, rows = 20_000) {
  const wide = `${database}-${tables}.sqlite`;
  execFileSync("python3", [
    corpus("faults/other/wide-schema/wide.py"),
    database,
    wide,
    `${tables}`,
    `${rows}`,
  ]);
  return wide;
}
