import type { PathLimits } from "@orebac/evaluator";
import type { EvolutionParameters } from "@orebac/evolutionary";
import type { WscOptions } from "@orebac/metrics";
import type { PointName } from "@orebac/plugin";

/** What a configuration file or flags may set. Limits go by the paper's symbols. */
export interface Settings {
  /** A miner's name. */
  readonly algorithm?: string;
  readonly seed?: number;
  /** Seconds after which the search ends with the best exact policy so far. */
  readonly timeLimit?: number;
  /** The most threads that a miner may use; all cores by default. */
  readonly threads?: number;
  /** Adds to the input, for each field that refers to objects, a field that leads back. */
  readonly reverseFields?: boolean;
  /** In tables and ACLs, passes over references to objects that do not exist, with a warning. */
  readonly skipUnknown?: boolean;
  readonly mspl?: number;
  readonly mrpl?: number;
  readonly sped?: number;
  readonly rped?: number;
  readonly mtpl?: number;
  readonly mcse?: number;
  readonly wsc?: WscOptions;
  readonly evolutionary?: Partial<EvolutionParameters>;
  /** Settings to start from: `classic` is the paper's ablation of the genetic operators. */
  readonly preset?: string;
  /** The weights of genetic operators, each named as `name` or `point:name`. */
  readonly weights?: Readonly<Record<string, number>>;
  /** Contributions to leave out, each as `name` or `point:name`. */
  readonly disable?: readonly string[];
  /** The contribution to use at each point that takes one. */
  readonly use?: Readonly<Partial<Record<PointName, string>>>;
}

export function pathLimitsOf({ mspl, mrpl, sped, rped, mtpl }: Settings): Partial<PathLimits> {
  return {
    maxSubjectPathLength: mspl,
    maxResourcePathLength: mrpl,
    subjectExtraDistance: sped,
    resourceExtraDistance: rped,
    maxTotalPathLength: mtpl,
  };
}

/** `later` wins, except that lists are joined and groups are merged. Undefined values count as absent. */
export function mergeSettings<T extends object>(earlier: T, later: T): T {
  const merged = new Map<string, unknown>(Object.entries(earlier));
  for (const [key, value] of Object.entries(later)) {
    const before = merged.get(key);
    if (Array.isArray(value)) merged.set(key, [...(Array.isArray(before) ? before : []), ...value]);
    else if (typeof value === "object" && value !== null) merged.set(key, mergeSettings(before ?? {}, value));
    else if (value !== undefined) merged.set(key, value);
  }
  return Object.fromEntries(merged) as T;
}
