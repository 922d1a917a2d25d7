import { isPlaceholder } from "../apply/referents.js";
import { isNoValue } from "../sheets/grid.js";
import { addAttributeRows } from "./forms/attribute-rows.js";
import { addNaturalKeys } from "./forms/natural-keys.js";
import { markNonQuantities } from "./forms/numbers.js";
import { withSharedKeys } from "./forms/shared-keys.js";
import { readSpellings } from "./forms/spellings.js";
import { unfoldStructures } from "./forms/structures.js";
import { addTrees } from "./forms/trees.js";
import type { Habits } from "./habits.js";
import { settleKeys } from "./keys/keys.js";
import { splitUnlikePairs } from "./keys/polymorphic.js";
import { linkNames } from "./links.js";
import { meaningsOf } from "./meaning.js";
import { targetOf } from "./references.js";
import { tidyGrids } from "./tidy/tidy.js";
import { isTimestamp, namesTime } from "./times.js";

/** Takes each column for what it plainly is. */
export const PLAIN: Habits = {
  ignoresEmptyTables: false,
  sharesStatedCategories: true,
  keepsRecordsWhole: true,
  isPlaceholder,
  gridsOf: (sheets, setting, remarks) => settleKeys(tidyGrids(sheets, setting), setting, remarks),
  holdsTimes: (column) =>
    namesTime(column.heading) || column.cells.every((cell) => isNoValue(cell, column) || isTimestamp(cell)),
  targetOf,
  linkNames,
  forms: [],
  meaningsOf,
};

/** Also looks for the forms that real schemas hold. */
export const THOROUGH: Habits = {
  ...PLAIN,
  ignoresEmptyTables: true,
  gridsOf: (sheets, setting, remarks) =>
    settleKeys(tidyGrids(sheets, setting), setting, remarks, [splitUnlikePairs, withSharedKeys]),
  forms: [addAttributeRows, unfoldStructures, addTrees, markNonQuantities, addNaturalKeys, readSpellings],
};
