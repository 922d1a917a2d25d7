/**
 * For Orebac's own packages, with no promise of stability.
 * @internal
 * @module
 */

export { followLeadsAtOnce } from "./leads.js";
export { mostStrays } from "./search/noise.js";
export { namesFor } from "./writing/relation-names.js";
export * from "./writing/words.js";
