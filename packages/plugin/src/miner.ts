import { type Acl, counted, type PathLimits, type Rule } from "@orebac/model";
import type { Settings } from "./settings.js";

/** How a caller follows a search. */
export interface MiningHooks {
  /** Told how many of the ACL's grants are covered so far. */
  readonly onProgress?: (covered: number) => void;
  /** Asks a miner that can stop early for the best exact policy so far. */
  readonly signal?: AbortSignal;
}

/** All that a miner sees; `@orebac/metrics` adds `wsc`. The objects are `acl.objects`; the original rules are not here. */
export interface MiningProblem extends MiningHooks {
  readonly acl: Acl;
  /** The limits that the user gave. */
  readonly limits: Partial<PathLimits>;
  readonly settings: Settings;
}

export interface MinedRules {
  readonly rules: readonly Rule[];
  /** Facts about the search, for the JSON result. They must not depend on the clock. */
  readonly statistics?: Readonly<Record<string, unknown>>;
  /** What the user should know of the result, a line each. */
  readonly remarks?: readonly string[];
}

/** What a miner that heeds `signal` says of a search that it ended early. @internal */
export function remarksOnStopping({
  stoppedEarly,
  grantsById = 0,
}: {
  readonly stoppedEarly?: boolean;
  readonly grantsById?: number;
}): string[] {
  const rest = grantsById > 0 ? `, and lists by id ${counted(grantsById, "grant")} not yet explained` : "";
  return stoppedEarly ? [`stopped early: this is the best exact policy so far${rest}`] : [];
}

export interface Miner {
  readonly name: string;
  /** Whether it heeds `signal`. */
  readonly canStop?: boolean;
  mine(problem: MiningProblem): MinedRules | Promise<MinedRules>;
}

// Through the entry, as other packages do: TypeScript loses their points if the two ways are mixed.
declare module "./index.js" {
  interface ExtensionPoints {
    miners: Miner;
  }
}
