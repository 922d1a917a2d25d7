export { parseOral, parsePolicy } from "./parser/parse.js";
export * from "./printer/index.js";
