import { type Cause, type Finding, withCommas } from "@orebac/model";
import { scatteredCause } from "./causes.js";

/** The causes without their accepted findings. A named one still tells of the whole, and says how much is accepted. */
export function stillOpen(causes: readonly Cause[], accepted: readonly Finding[]): Cause[] {
  const reviewed = new Set(accepted);
  return causes.flatMap((cause) => {
    const findings = cause.findings.filter((finding) => !reviewed.has(finding));
    const gone = cause.findings.length - findings.length;
    if (gone === 0) return [cause];
    if (findings.length === 0) return [];
    if (cause.kind === "scattered") return [scatteredCause(findings)];
    return [{ ...cause, findings, description: `${cause.description} (${withCommas(gone)} accepted)` }];
  });
}
