export { differenceOf } from "./difference.js";
export { type Impact, impactOf, type Shift } from "./impact.js";
export type { RelationNamer } from "./relation-mends.js";
export { type ReviseOptions, revise } from "./revise.js";
export { keptWhole, type Revision, type RuleChange } from "./revision.js";
export type { Evidence } from "./standard.js";
