export { isUrl, withoutCredentials } from "./address.js";
export { UnreadRows } from "./column-sheet.js";
export { declareSheets, type SchemaFile } from "./ddl/declare-sheets.js";
export { isSqliteFile } from "./drivers/sqlite-file.js";
export { type DatabaseContents, type DatabaseOptions, readDatabase } from "./read-database.js";
