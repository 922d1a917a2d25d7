export { editPolicy, type PolicyEdit, placesInBlocks } from "./editor/edit-policy.js";
export type { PlaceInBlock } from "./editor/entries.js";
export { parseOral, parsePolicy } from "./parser/parse.js";
export * from "./printer/index.js";
