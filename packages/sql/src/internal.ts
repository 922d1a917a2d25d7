/**
 * For Orebac's own packages, with no promise of stability.
 * @internal
 * @module
 */

export { askScratchSqlite } from "./scratch-sqlite.js";
