/**
 * For sibling packages that translate operators, or build SELECTs from paths and conditions. It promises nothing.
 * @internal
 * @module
 */

export { bundledTranslation } from "./compile/bundled-operators.js";
export { idOf } from "./compile/names.js";
export { backwards, forwards, holds } from "./compile/paths.js";
export { type Cursor, isRow } from "./compile/places.js";
export { Query, united } from "./compile/query.js";
export { Scope } from "./compile/scope.js";
export { Tables } from "./compile/tables.js";
export { comment } from "./compile/text.js";
export { DIALECTS } from "./dialects/dialects.js";
