/** Ways from resources to subjects, found in the data. Inference and the catalogue share them; they are not public API. */
export { findRoutes, type Route } from "./find-routes.js";
export { type Frontier, WORDS } from "./frontier.js";
export { type Hop, Hops, storedFields } from "./hop.js";
export { type Overlap, Survey, spread } from "./survey.js";
export { likelyRoutes, tellingRoutes } from "./telling-routes.js";
