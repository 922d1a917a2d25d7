export { followLeadsAtOnce } from "./leads.js";
export * from "./writing/words.js";
