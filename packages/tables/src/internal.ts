/**
 * For Orebac's own packages, with no promise of stability.
 * @internal
 * @module
 */

export { interpretPinned, NeedsWholeInput } from "./load/interpret.js";
export { mayBeAcl } from "./load/sort-sheets.js";
export { nameKey } from "./names.js";
export { overlay } from "./reading/overlay.js";
export { pinnedReading } from "./reading/pinned.js";
export { columnsNamedBy, readingIn } from "./reading/reading.js";
export { crowdedOut } from "./sheets/crowd.js";
export type { Grid } from "./sheets/grid.js";
export { findColumn, sheetsCalled } from "./sheets/shelf.js";
