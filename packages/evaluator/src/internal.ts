/**
 * For Orebac's own packages, with no promise of stability.
 * @internal
 * @module
 */

export { isWithin } from "./catalogue/path-limits.js";
export { switchesFor } from "./catalogue/switches.js";
export { compareNamedGrants } from "./compare-named-grants.js";
export { grantsAmong } from "./grants-among.js";
export { spread } from "./spread.js";
