import { statSync } from "node:fs";
import type { Reader } from "../contracts.js";
import { holdsRecords } from "../json/reader.js";
import { startOf } from "./source-file.js";

/** Whether a file is rows and nothing else, so that as an ACL it leaves nothing to read beside. */
export function holdsOneSheet(path: string, { name }: Reader): boolean {
  if (name === "json") return statSync(path).isFile() && holdsRecords(startOf(path));
  return ["csv", "json-lines", "parquet"].includes(name);
}
