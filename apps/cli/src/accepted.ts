import { type FindingRow, loadFindings } from "@orebac/formats";
import { counted, type Diagnostic } from "@orebac/model";
import { Option } from "commander";
import type { Job } from "./job.js";
import { tell, warn } from "./output.js";
import { collect } from "./values.js";

const MAX_WARNINGS = 5;

export const acceptedOption = (): Option =>
  new Option(
    "--accepted <file>",
    "findings that were reviewed, as CSV; they are not raised again (repeatable)",
  ).argParser(collect);

/** The rows of every file of `--accepted`. */
export async function readAccepted(job: Job, files: readonly string[] = []): Promise<FindingRow[]> {
  let accepted: FindingRow[] = [];
  for (const file of new Set(files)) {
    const { rows, warnings } = await loadFindings(file, job.data.objects);
    warnOfSome(warnings);
    job.addInput(file);
    accepted = accepted.concat(rows);
  }
  return accepted;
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
