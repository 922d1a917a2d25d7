export { followLeadsAtOnce } from "./leads.js";
export { mostStrays } from "./search/noise.js";
export { namesFor } from "./writing/relation-names.js";
export * from "./writing/words.js";
