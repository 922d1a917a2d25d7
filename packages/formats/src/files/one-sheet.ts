import type { Reader } from "../contracts.js";
import { holdsRecords } from "../json/reader.js";
import { startOf } from "./source-file.js";

/** Whether a file is rows and nothing else, so that as an ACL it leaves nothing to read beside. */
export function holdsOneSheet(path: string, { name }: Reader): boolean {
  if (name === "json") return holdsRecords(startOf(path));
  return ["csv", "json-lines", "parquet"].includes(name);
}
