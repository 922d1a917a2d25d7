export { type CoverOptions, type CoverResult, mineCover } from "./cover.js";
export { coverMiner } from "./miner.js";
