export { differenceOf } from "./difference.js";
export { revise, type ReviseOptions } from "./revise.js";
export { keptWhole, type Revision, type RuleChange } from "./revision.js";
export type { Evidence } from "./standard.js";
