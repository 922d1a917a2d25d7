export { interpretAttributes } from "./attributes/interpret-attributes.js";
export type { AbacCondition, AbacEntity, AbacRule, AbacSide } from "./attributes/statements.js";
export type { Findings } from "./findings.js";
export { tablesOf } from "./objects/objects-to-rows.js";
export type { TableOptions } from "./objects/read-tables.js";
export { withReverseFields } from "./reverse-fields.js";
export { interpretSheets } from "./sheets/interpret.js";
export { actionCell } from "./sheets/list-cell.js";
export type { RowVisitor, Sheet } from "./sheets/sheet.js";
