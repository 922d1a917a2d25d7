import type { PathLimits } from "@orebac/model";
import type { Settings } from "@orebac/plugin";

export function pathLimitsOf({ mspl, mrpl, sped, rped, mtpl }: Settings): Partial<PathLimits> {
  return {
    maxSubjectPathLength: mspl,
    maxResourcePathLength: mrpl,
    subjectExtraDistance: sped,
    resourceExtraDistance: rped,
    maxTotalPathLength: mtpl,
  };
}

/** `later` wins, except that lists are joined and groups are merged. Undefined values count as absent. @internal */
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
