/**
 * For Orebac's own packages, with no promise of stability. Nothing here loads the parser.
 * @internal
 * @module
 */

export { printComment } from "./printer/comment.js";
export {
  type ExpectationComments,
  printExpectation,
  printExpectationLine,
  printExpectedField,
  printIgnoredTable,
} from "./printer/expectation.js";
export {
  type GrantsComments,
  printGrantsReading,
  printNameSource,
  printValueFilter,
} from "./printer/grants-reading.js";
export { statesSources, syntaxMismatch } from "./sources.js";
