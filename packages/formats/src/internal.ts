/**
 * For Orebac's own packages, with no promise of stability.
 * @internal
 * @module
 */

export { isUrl } from "@orebac/sql";
export { writeNamedDifferenceCsv } from "./csv/difference-writer.js";
