import { carryConstant } from "@orebac/evaluator";
import type { Simplification } from "../simplify.js";

/** (5) Turns `p = c and p = p′` into `p = c and p′ = c`. */
export const propagateConstants = {
  name: "propagate-constants",
  simplify: carryConstant,
} satisfies Simplification;
