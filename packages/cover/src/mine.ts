import { type MineOptions, type MineResult, mineExactly } from "@orebac/evaluator";
import type { Acl } from "@orebac/model";
import { type CoverResult, mineCover } from "./cover.js";
import type { CoverOptions } from "./run.js";

/** Mines with the cover miner, and checks that the rules grant exactly the ACL. */
export function mine(
  acl: Acl,
  options: MineOptions & Partial<CoverOptions> = {},
): Promise<MineResult<CoverResult["statistics"]>> {
  return mineExactly(acl, options, async (random) => {
    const { rules, remarks = [], statistics } = await mineCover(acl, { ...options, random });
    return { rules, remarks, statistics };
  });
}
