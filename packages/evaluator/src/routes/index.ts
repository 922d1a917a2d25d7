/**
 * @deprecated Use `@orebac/routes`. Nothing in Orebac uses this entry: it stays because a release exported it.
 * @internal
 * @module
 */

export { spread } from "../spread.js";
export { findRoutes, type Route } from "./find-routes.js";
export { type Frontier, WORDS } from "./frontier.js";
export { type Hop, Hops, storedFields } from "./hop.js";
export { type Overlap, Survey } from "./survey.js";
export { likelyRoutes, tellingRoutes } from "./telling-routes.js";
