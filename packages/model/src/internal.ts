/**
 * For Orebac's own packages, with no promise of stability.
 * @internal
 * @module
 */

export {
  type Atoms,
  type Block,
  hasAtoms,
  inBlockOrder,
  inBlocks,
  MAX_BLOCK_DEPTH,
  type Part,
  withoutAtoms,
} from "./blocks.js";
export { asBoolean, CELL_SYNTAXES } from "./expectation.js";
export { GRANT_SHAPES, MEANINGS } from "./grants-reading.js";
export { converseSpelling, reversedSpelling, swapSides } from "./language/converse.js";
export { blameTranslations, checkedTranslation, isBundled, withPlugin } from "./language/translations.js";
export { relationKey } from "./relation.js";
