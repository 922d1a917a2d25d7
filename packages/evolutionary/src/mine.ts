import { type MineOptions, type MineResult, mineExactly } from "@orebac/evaluator";
import type { Acl } from "@orebac/model";
import type { EvolutionOptions } from "./evolution.js";
import { type EvolutionResult, mineUntilStopped } from "./evolutionary.js";

/** Mines with the evolutionary miner, and checks that the rules grant exactly the ACL. */
export function mine(
  acl: Acl,
  options: MineOptions & Partial<Omit<EvolutionOptions, "onRemark">> & { readonly signal?: AbortSignal } = {},
): Promise<MineResult<EvolutionResult["statistics"]>> {
  return mineExactly(acl, options, async (random) => {
    const remarks: string[] = [];
    const result = await mineUntilStopped(acl, {
      ...options,
      random,
      onRemark: (remark) => remarks.push(remark),
    });
    return { ...result, remarks };
  });
}
