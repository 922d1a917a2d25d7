export { withoutCredentials } from "@orebac/sql";
export { type AclColumns, type Findings, parseAclColumns, type Sheet } from "@orebac/tables";
export { builtinReaders, builtinWriters } from "./builtins.js";
export type { LogReading, Reader, SourceFile, Writer } from "./contracts.js";
export { writeAclCsv } from "./csv/acl-writer.js";
export { writeCsv } from "./csv/cell.js";
export { writeDifferenceCsv, writeGainsCsv } from "./csv/difference-writer.js";
export { type FindingRow, loadFindings, streamFindingsCsv, writeFindingsCsv } from "./csv/findings.js";
export { writeTables } from "./csv/tables-writer.js";
export type { Content } from "./files/content.js";
export {
  checkOutputPath,
  type OutputOptions,
  writeFileAtomically,
  writeFolder,
  writeStandardOutput,
} from "./files/output.js";
export { type JsonFile, readJsonFile } from "./json/plain-file.js";
export { type KeptFile, openKeptFile } from "./kept-file.js";
export { builtinLogReadings } from "./known-logs.js";
export { loadDataset, loadRules } from "./load.js";
export type { LoadOptions } from "./load-options.js";
