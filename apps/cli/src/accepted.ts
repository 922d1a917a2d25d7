import { type FindingRow, loadFindings } from "@orebac/formats";
import { counted, type Diagnostic } from "@orebac/model";
import type { Job } from "./job.js";
import { tell, warn } from "./output.js";

const MAX_WARNINGS = 5;

/** The rows of `--accepted`, if it is given. */
export async function readAccepted(job: Job, file: string | undefined): Promise<FindingRow[]> {
  if (file === undefined) return [];
  const { rows, warnings } = await loadFindings(file, job.data.objects);
  warnOfSome(warnings);
  job.addInput(file);
  return rows;
}

export function warnOfUnmatched(rows: readonly FindingRow[]): void {
  warnOfSome(rows.map(({ at }) => ({ message: "the accepted row matches no finding", at })));
}

/** A file that is out of date may earn a warning on every row. */
function warnOfSome(warnings: readonly Diagnostic[]): void {
  warn(warnings.slice(0, MAX_WARNINGS));
  if (warnings.length > MAX_WARNINGS)
    tell(`and ${counted(warnings.length - MAX_WARNINGS, "more warning")} like these`);
}
