import {
  type Acl,
  counted,
  type PathLimits,
  type Random,
  type Rule,
  requireRandom,
  seededRandom,
} from "@orebac/model";
import { verify } from "./verify.js";

/** What the `mine` of every miner's package takes. Each adds options of its own. */
export interface MineOptions {
  /** The seed of all random choices; 1 by default. */
  readonly seed?: number;
  /** A generator to use instead of a seed. */
  readonly random?: Random;
  readonly limits?: Partial<PathLimits>;
  /** Told how many of the ACL's grants are covered so far. */
  readonly onProgress?: (covered: number) => void;
}

/** What the `mine` of every miner's package gives. */
export interface MineResult<Statistics = object> {
  /** They grant exactly the ACL. */
  readonly rules: Rule[];
  /** What the user should know of the search, a line each. */
  readonly remarks: readonly string[];
  readonly statistics: Statistics;
}

/**
 * Runs a search with the generator that the options ask for, and checks its rules afresh.
 * @throws Error, and so withholds the rules, unless they grant exactly the ACL.
 * @internal
 */
export async function mineExactly<Statistics>(
  acl: Acl,
  { seed, random }: MineOptions,
  search: (random: Random) => MineResult<Statistics> | Promise<MineResult<Statistics>>,
): Promise<MineResult<Statistics>> {
  if (!acl?.objects) throw new TypeError("mine takes an Acl: make one with aclFromRows from @orebac/model");
  if (seed !== undefined && random !== undefined) throw new TypeError('give "seed" or "random", not both');
  const result = await search(random === undefined ? seededRandom(seed ?? 1) : requireRandom({ random }));
  const { exact, extra, missing } = verify(result.rules, acl);
  if (exact) return result;
  throw new Error(
    `the mined rules are withheld: they give ${counted(extra.size, "grant")} beyond the ACL, and miss ${missing.size}`,
  );
}
