import type { Simplification } from "../simplify.js";
import { propagateConstants } from "./propagate-constants.js";
import { removeCoveredActions, removeOverlappingActions } from "./remove-actions.js";
import { removeConjuncts, removeConstraints } from "./remove-atoms.js";
import { removeCycles } from "./remove-cycles.js";

/** The paper's six simplifications, in its order. */
export const builtinSimplifications: readonly Simplification[] = [
  removeConjuncts,
  removeConstraints,
  removeOverlappingActions,
  removeCoveredActions,
  propagateConstants,
  removeCycles,
];
