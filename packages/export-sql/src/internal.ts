/**
 * For sibling packages that build SELECTs from paths and conditions. It promises nothing.
 * @internal
 * @module
 */

export { holds } from "./compile/atoms.js";
export { idOf } from "./compile/names.js";
export { backwards, type Cursor, forwards } from "./compile/paths.js";
export { isRow } from "./compile/places.js";
export { Query, united } from "./compile/query.js";
export { Scope } from "./compile/scope.js";
export { Tables } from "./compile/tables.js";
export { comment } from "./compile/text.js";
export { DIALECTS } from "./dialects/dialects.js";
