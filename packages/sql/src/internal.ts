export { askScratchSqlite } from "./scratch-sqlite.js";
