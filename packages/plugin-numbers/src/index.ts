import type { Plugin } from "@orebac/plugin";
import { comparisons } from "./comparisons.js";
import { dateDatatype, integerDatatype } from "./datatypes.js";

/** ORAL's own `=` and `in` apply to every datatype, so they need nothing here. */
export default {
  name: "@orebac/plugin-numbers",
  datatypes: [integerDatatype, dateDatatype],
  operators: comparisons,
} satisfies Plugin;
