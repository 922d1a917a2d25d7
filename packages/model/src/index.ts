export type { AccessLog } from "./access-log.js";
export { Acl, type Grant, type GrantSink } from "./acl.js";
export {
  type AddedField,
  type ClassDeclaration,
  ClassModel,
  type Field,
  type FieldDeclaration,
  isName,
} from "./class-model.js";
export type {
  ConditionDraft,
  ConstraintDraft,
  PolicyDraft,
  Preamble,
  RelationDraft,
  RuleDraft,
} from "./drafts.js";
export type {
  CellSyntax,
  ClassSource,
  Expectation,
  ExpectedField,
  FieldSource,
  IgnoredTable,
  Matches,
  RowFilter,
} from "./expectation.js";
export type { Cause, Finding } from "./finding.js";
export type {
  ActionColumns,
  CellPart,
  CellValue,
  GrantShape,
  GrantsReading,
  MarkMeaning,
  Meaning,
  NamePart,
  NameSource,
  Period,
  ValueFilter,
  ValueMap,
  ValueMeaning,
} from "./grants-reading.js";
export {
  assemble,
  type Dataset,
  type Fragment,
  type GrantTable,
  resolveGrants,
} from "./input/assemble.js";
export { escapeControls } from "./input/controls.js";
export { counted, withCommas } from "./input/counted.js";
export {
  type Diagnostic,
  formatDiagnostic,
  InputError,
  type Location,
  type MissingExtension,
  quote,
} from "./input/diagnostic.js";
export { nearestName, Problems, unknownName } from "./input/problems.js";
export { aclFromRows, type GrantRow, type ObjectRow, objectsFromRows, type RowSchema } from "./input/rows.js";
export { unknownConstants } from "./input/unknown-constants.js";
export { booleanDatatype, type Datatype, type DatatypeTranslations } from "./language/datatype.js";
export { Language, type LanguageParts, oralParts } from "./language/language.js";
export {
  applyOperator,
  type ConditionForm,
  type ConstraintForm,
  type Multiplicity,
  type Operand,
  type Operator,
  type OperatorModifier,
  pinnedValue,
  spellingOf,
  type Translations,
  truthOnOverlap,
} from "./language/operator.js";
export type { PathModifier } from "./language/path-modifier.js";
export { compareScalars, isSet, membersOf, type Scalar, setOf, type Value } from "./language/value.js";
export {
  type FieldEntry,
  type ObjectDraft,
  ObjectModel,
  type ObjectRange,
  type OralObject,
  type Rereader,
} from "./object-model.js";
export { areComparable, isRepeatable, type PathStep, type TypedPath, typePath } from "./path.js";
export type { PathLimits } from "./path-limits.js";
export { datasetPreambleOf, extensionName, joinPreambles, preambleOf, requireWritable } from "./preamble.js";
export { Random, requireRandom } from "./random.js";
export type { Relation } from "./relation.js";
export { addRelation } from "./relation-members.js";
export { RelationScope } from "./relation-scope.js";
export { Reliance } from "./reliance.js";
export type { Path } from "./rule.js";
export {
  atomKey,
  type Condition,
  type Constraint,
  type Guards,
  isIdentityCondition,
  normalizeRule,
  normalizeRules,
  type Rule,
} from "./rule.js";
export { seededRandom } from "./seeded-random.js";
export {
  followStep,
  isKnown,
  meaningOf,
  navigate,
  satisfiesCondition,
  satisfiesConstraint,
  type Truth,
  truthOfCondition,
  truthOfConstraint,
  type UnknownCell,
} from "./semantics.js";
export { unknownCellsOn } from "./unknown-cells.js";
export { checkRules } from "./well-formedness.js";
