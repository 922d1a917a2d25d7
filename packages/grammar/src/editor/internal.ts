/**
 * For Orebac's own packages, with no promise of stability. Unlike `internal`, this loads the parser.
 * @internal
 * @module
 */

export { placesInBlocks } from "./edit-policy.js";
export type { PlaceInBlock } from "./entries.js";
