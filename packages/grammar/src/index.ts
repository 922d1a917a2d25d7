export { editPolicy, type PolicyEdit } from "./editor/edit-policy.js";
export { parseOral, parsePolicy } from "./parser/parse.js";
export * from "./printer/index.js";
