import type { Settings } from "@orebac/plugin";

/** The ways in which the greedy heuristics depart from the paper. Each is on by default. */
export interface GreedyDepartures {
  /** Breaks ties among seeds by the grants' numbers, which go class by class. The paper compares their text. */
  readonly numberedTies: boolean;
  /** Skips a seed's second candidate where it would start from the same rule as the first. */
  readonly skipRepeatedCandidate: boolean;
  /** In a language with further operators, gives each seed a third candidate, grown from many grants. */
  readonly grownCandidate: boolean;
  /** Bounds the two searches that are exponential in a rule's constraints: generalising, and removing them. */
  readonly boundedSearch: boolean;
  /** Lets a merged rule keep its turn. The paper ranks it again. */
  readonly onePassMerge: boolean;
  /** Keeps a cycle whose removal would leave a condition on the bare `id`. */
  readonly keepIdCycles: boolean;
  /** If no MRPL is given, mines at one less too, and keeps the smaller policy. */
  readonly secondMrpl: boolean;
}

declare module "@orebac/plugin" {
  interface Settings {
    readonly greedy?: Partial<GreedyDepartures>;
  }
}

/** The settings with which the greedy heuristics are the published ones, in either miner. It chooses no miner. */
export const greedyPaperPreset: Settings = {
  greedy: {
    numberedTies: false,
    skipRepeatedCandidate: false,
    grownCandidate: false,
    boundedSearch: false,
    onePassMerge: false,
    keepIdCycles: false,
    secondMrpl: false,
  } satisfies GreedyDepartures,
};

export function departuresOf({
  numberedTies = true,
  skipRepeatedCandidate = true,
  grownCandidate = true,
  boundedSearch = true,
  onePassMerge = true,
  keepIdCycles = true,
  secondMrpl = true,
}: Partial<GreedyDepartures> = {}): GreedyDepartures {
  return {
    numberedTies,
    skipRepeatedCandidate,
    grownCandidate,
    boundedSearch,
    onePassMerge,
    keepIdCycles,
    secondMrpl,
  };
}
