// For Orebac's own packages, with no promise of stability.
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
export { converseSpelling, reversedSpelling, swapSides } from "./language/converse.js";
export { blameTranslations, checkedTranslation, withPlugin } from "./language/translations.js";
export { relationKey } from "./relation.js";
