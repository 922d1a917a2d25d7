export { type CoverResult, mineCover } from "./cover.js";
export { addGuards, type GuardedRules, type GuardOptions } from "./guarding/guards.js";
export { findIntended, type IntendedRules } from "./intended.js";
export { findLogged, type LoggedOptions, type LoggedRules } from "./logged.js";
export { mine } from "./mine.js";
export { coverMiner } from "./miner.js";
export type { CoverOptions } from "./run.js";
