/**
 * For Orebac's own packages, with no promise of stability.
 * @internal
 * @module
 */

export { atomsOf, Evidence, type Facts, type Placed, spread } from "./evidence/evidence.js";
export type { Schema } from "./evidence/schema.js";
export { filterOf, Trails } from "./evidence/trails.js";
export { rulesNamed } from "./trust/words.js";
