export { type CoverOptions, type CoverResult, mineCover } from "./cover.js";
