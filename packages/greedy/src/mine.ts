import { type MineOptions, type MineResult, mineExactly } from "@orebac/evaluator";
import type { Acl } from "@orebac/model";
import { type GreedyOptions, mineGreedy } from "./greedy.js";

/** Mines with the greedy miner, which makes no random choice, and checks that the rules grant exactly the ACL. */
export function mine(
  acl: Acl,
  options: MineOptions & Omit<GreedyOptions, "onRemark"> = {},
): Promise<MineResult> {
  return mineExactly(acl, options, () => {
    const remarks: string[] = [];
    const rules = mineGreedy(acl, { ...options, onRemark: (remark) => remarks.push(remark) });
    return { rules, remarks, statistics: {} };
  });
}
