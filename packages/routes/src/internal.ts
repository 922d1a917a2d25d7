export { findLeadsAtOnce } from "./leads.js";
export * from "./writing/words.js";
