export { builtinReaders, builtinWriters } from "./builtins.js";
export type { Reader, SourceFile, Writer } from "./contracts.js";
export { writeAclCsv } from "./csv/acl-writer.js";
export { writeCsv } from "./csv/cell.js";
export { writeDifferenceCsv } from "./csv/difference-writer.js";
export { checkOutputPath, type OutputOptions, writeFileAtomically } from "./files/output.js";
export { type JsonFile, readJsonFile } from "./json/plain-file.js";
export { type LoadOptions, loadDataset, loadRules } from "./load.js";
