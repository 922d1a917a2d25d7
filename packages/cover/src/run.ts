import { Evaluator, type PathLimits, type SearchSwitches } from "@orebac/evaluator";
import { leastWsc, type PolicyQuality, Wsc } from "@orebac/metrics";
import { type Acl, type Random, requireRandom } from "@orebac/model";
import type { Leads } from "@orebac/routes";
import type { Mining } from "./gathering/explainer.js";
import { Vocabulary } from "./gathering/vocabulary.js";
import { Prices } from "./prices.js";

export interface CoverOptions extends SearchSwitches {
  readonly random: Random;
  /** None are needed. Those that are given bound every path. */
  readonly limits?: Partial<PathLimits>;
  readonly wsc?: Wsc;
  readonly policyQuality?: PolicyQuality;
  /** What `followLeads` gave for this ACL, if it has been called. Otherwise the miner calls it. */
  readonly leads?: Leads;
  /** The most threads to solve on; all cores by default. The result does not depend on it. */
  readonly threads?: number;
  /** Ends the search early, with the best exact policy so far. */
  readonly signal?: AbortSignal;
  /** Told how many of the ACL's grants have been searched. */
  readonly onProgress?: (searched: number) => void;
}

const BREATH_MS = 25;

export function startMining(acl: Acl, options: CoverOptions): Mining {
  const random = requireRandom(options);
  const {
    limits,
    wsc = new Wsc(acl.objects.classes),
    policyQuality = leastWsc,
    signal,
    onProgress,
  } = options;
  const evaluator = new Evaluator(acl.objects);
  const prices = new Prices(acl, wsc, policyQuality, options);
  let breathedAt = performance.now();
  return {
    evaluator,
    random,
    known: [],
    onProgress,
    solving: { threads: options.threads, signal },
    prices,
    vocabulary: new Vocabulary(evaluator, acl, prices, limits, options),
    async isStopped(): Promise<boolean> {
      // The clock decides only when a signal can get through, never what is searched.
      if (signal && performance.now() - breathedAt > BREATH_MS) {
        // A browser has no setImmediate.
        await new Promise<void>((resume) => (globalThis.setImmediate ?? setTimeout)(resume));
        breathedAt = performance.now();
      }
      return signal?.aborted === true;
    },
  };
}
