import type { Finding } from "@orebac/model";
import { findingKinds } from "./evidence.js";
import type { Run } from "./run.js";
import { mean } from "./statistics.js";

export interface Measure {
  readonly name: string;
  readonly digits: number;
  /** Left out if neither is. */
  readonly better?: "more" | "less";
  of(run: Run): number | undefined;
}

const percent = (share: number | undefined): number | undefined => share && 100 * share;

/** What a run is judged by. */
export const measures = {
  syntactic: { name: "syntactic", better: "more", digits: 3, of: (run) => run.scores?.syntactic },
  semantic: { name: "semantic", better: "more", digits: 3, of: (run) => run.scores?.semantic },
  wsc: { name: "WSC", better: "less", digits: 1, of: (run) => run.scores?.wsc },
  wrongGrants: {
    name: "wrong grants %",
    better: "less",
    digits: 2,
    of: (run) => percent(run.scores?.wrongGrants),
  },
  wrongDenials: {
    name: "wrong denials %",
    better: "less",
    digits: 2,
    of: (run) => percent(run.scores?.wrongDenials),
  },
  agreement: { name: "agreement", better: "more", digits: 3, of: (run) => run.scores?.agreement },
  seconds: { name: "seconds", better: "less", digits: 2, of: (run) => run.seconds },
  cpuSeconds: { name: "CPU seconds", better: "less", digits: 2, of: (run) => run.cpuSeconds },
} satisfies Record<string, Measure>;

export const lacksCpuTime = ({ seconds, cpuSeconds }: Run): boolean =>
  seconds !== undefined && cpuSeconds === undefined;

/** CPU time, which a busy machine does not stretch, unless one of the runs lacks it. The two are never mixed. */
export function timeMeasure(runs: readonly Run[]): Measure {
  return runs.some(lacksCpuTime) ? measures.seconds : measures.cpuSeconds;
}

/** How far a program's rules are from the ACL of the objects that they were mined from. */
export const ownMeasures = {
  wrongGrants: {
    name: "own wrong grants %",
    better: "less",
    digits: 2,
    of: (run) => percent(run.scores?.own?.wrongGrants),
  },
  wrongDenials: {
    name: "own wrong denials %",
    better: "less",
    digits: 2,
    of: (run) => percent(run.scores?.own?.wrongDenials),
  },
} satisfies Record<string, Measure>;

/** Beside a program's runs, those that were checked to be exact show that they make no error. */
export function withOwnErrors(runs: readonly Run[]): readonly Run[] {
  if (!runs.some(({ scores }) => scores?.own)) return runs;
  const own = { wrongGrants: 0, wrongDenials: 0 };
  return runs.map((run) =>
    run.scores && !run.scores.own && run.scores.agreement === undefined
      ? { ...run, scores: { ...run.scores, own } }
      : run,
  );
}

/** How well rules from a log give what it does not show. */
export const logMeasures = {
  recall: { name: "held-out recall", better: "more", digits: 3, of: (run) => run.scores?.log?.recall },
  wronglyGranted: {
    name: "wrongly granted %",
    better: "less",
    digits: 2,
    of: (run) => percent(run.scores?.log?.wronglyGranted),
  },
  completenessError: { name: "completeness error", better: "less", digits: 3, of: completenessError },
} satisfies Record<string, Measure>;

function completenessError({ scores }: Run): number | undefined {
  if (scores?.log?.estimatedCompleteness === undefined) return undefined;
  return Math.abs(scores.log.estimatedCompleteness - scores.log.completeness);
}

/** How well errors of one kind are found. */
export function findingMeasures(kind: Finding["kind"]): Record<"precision" | "recall" | "jaccard", Measure> {
  const measure = (key: "precision" | "recall" | "jaccard", name: string = key): Measure => ({
    name: `${kind} ${name}`,
    better: "more",
    digits: 3,
    of: (run) => run.scores?.findings?.[kind]?.[key],
  });
  return {
    precision: measure("precision"),
    recall: measure("recall"),
    jaccard: measure("jaccard", "Jaccard"),
  };
}

export function fieldOf(value: unknown, key: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, key) : undefined;
}

/** A number in the miner's statistics, which a plugin's miner may shape as it likes. */
export function statisticOf({ statistics }: Run, ...path: readonly string[]): number | undefined {
  const value = path.reduce<unknown>(fieldOf, statistics);
  return typeof value === "number" ? value : undefined;
}

function perSearch(run: Run, key: string): number | undefined {
  const [total, searches] = [statisticOf(run, key), statisticOf(run, "searches")];
  return total !== undefined && searches ? total / searches : undefined;
}

/** How hard an evolutionary run worked. Each search finds one rule. */
export const effortMeasures = {
  searches: { name: "searches", digits: 1, of: (run) => statisticOf(run, "searches") },
  evaluations: { name: "evaluations", digits: 0, of: (run) => statisticOf(run, "evaluations") },
  evaluationsToBest: {
    name: "evaluations to best",
    digits: 1,
    of: (run) => perSearch(run, "evaluationsToBest"),
  },
  generationsToBest: {
    name: "generations to best",
    digits: 1,
    of: (run) => perSearch(run, "generationsToBest"),
  },
} satisfies Record<string, Measure>;

export const allMeasures: readonly Measure[] = [
  ...Object.values(measures),
  ...Object.values(ownMeasures),
  ...Object.values(effortMeasures),
  ...Object.values(logMeasures),
  ...findingKinds.flatMap((kind) => Object.values(findingMeasures(kind))),
];

/**
 * One value for each object model of an input: the mean of its seeds. Runs on one model are not independent, so
 * every mean, interval and test starts from these.
 */
export function modelMeans(runs: readonly Run[], of: Measure["of"]): number[] {
  return groupRuns(runs, "model").flatMap((seeds) => mean(seeds.flatMap((run) => of(run) ?? [])) ?? []);
}

/** The runs that agree on these keys, in the order in which they first occur. */
export function groupRuns(runs: readonly Run[], ...keys: readonly (keyof Run)[]): Run[][] {
  const groups = new Map<string, Run[]>();
  for (const run of runs) {
    const key = JSON.stringify(keys.map((each) => run[each]));
    if (!groups.get(key)?.push(run)) groups.set(key, [run]);
  }
  return [...groups.values()];
}
