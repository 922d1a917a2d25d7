import {
  type Diagnostic,
  type Finding,
  type Grant,
  InputError,
  type Location,
  type ObjectModel,
  Problems,
  quote,
  unknownName,
} from "@orebac/model";
import { openFile } from "../files/source-file.js";
import { writeCsv } from "./cell.js";

const COLUMNS = ["subject", "resource", "action", "finding", "confidence", "reason"] as const;
const ROWS_PER_PIECE = 1000;
const KINDS: readonly Finding["kind"][] = ["excess", "lacking", "undecided"];

/** A row of a file of findings. */
export interface FindingRow extends Grant {
  readonly kind?: Finding["kind"];
  readonly at: Location;
}

/** Findings as CSV with a header, in the order given. */
export function writeFindingsCsv(objects: ObjectModel, findings: readonly Finding[]): string {
  return [...streamFindingsCsv(objects, findings)].join("");
}

/** The same text in pieces, each made when it is asked for. */
export function* streamFindingsCsv(objects: ObjectModel, findings: readonly Finding[]): Generator<string> {
  yield writeCsv([COLUMNS]);
  for (let start = 0; start < findings.length; start += ROWS_PER_PIECE) {
    const rows = findings
      .slice(start, start + ROWS_PER_PIECE)
      .map(({ subject, resource, action, kind, confidence, reason }) => [
        objects.nameOf(subject),
        objects.nameOf(resource),
        action,
        kind,
        confidence,
        reason,
      ]);
    yield writeCsv(rows);
  }
}

/**
 * Reads the requests in a CSV file of findings, and their kinds if it has them. Columns go by the header or, with
 * none, by position. A row that names no one object is passed over with a warning, since the file outlives objects.
 * @throws InputError if a row is incomplete or has an unknown kind.
 */
export async function loadFindings(
  file: string,
  objects: ObjectModel,
): Promise<{ rows: FindingRow[]; warnings: Diagnostic[] }> {
  const source = await openFile(file);
  if (source.bytes[0] === 0x50 && source.bytes[1] === 0x4b && source.bytes[2] === 3)
    throw new InputError("this is a workbook or an archive: save the findings as CSV", { file });
  const { forEachRow } = await import("./rows.js");
  const lines: { cells: string[]; line: number }[] = [];
  forEachRow(source.text(), file, (cells, line) => {
    if (cells.some(Boolean)) lines.push({ cells, line });
  });
  const header = lines.findIndex(({ cells }) => columnsIn(cells));
  const columns = columnsIn(lines[header]?.cells ?? []) ?? [0, 1, 2, 3];

  const problems = new Problems();
  const warnings = [...source.warnings];
  const rows: FindingRow[] = [];
  for (const { cells, line } of lines.slice(header + 1)) {
    if (columnsIn(cells)) continue;
    const at = { file, line };
    const [subjectName, resourceName, action, word] = columns.map((column) => cells[column] ?? "");
    const kind = KINDS.find((each) => each === word.trim().toLowerCase());
    if (!subjectName || !resourceName || !action)
      problems.add("expected a subject, a resource and an action", at);
    else if (word && !kind)
      problems.add(`${unknownName("finding", word, KINDS)} (there are ${KINDS.join(", ")})`, at);
    else {
      const [subject, resource] = [subjectName, resourceName].map((name) => {
        const meant = objects.lookUp(name);
        if (meant.length === 1) return meant[0];
        const fault = meant.length === 0 ? "names no object" : "names several objects: write it as Class:id";
        warnings.push({ message: `the row is passed over, since ${quote(name)} ${fault}`, at });
        return undefined;
      });
      if (subject !== undefined && resource !== undefined) rows.push({ subject, resource, action, kind, at });
    }
  }
  problems.throwIfAny();
  return { rows, warnings };
}

/** If the row is a header, the places of the subject, resource, action and finding. The last may be -1. */
function columnsIn(cells: readonly string[]): number[] | undefined {
  const headings = cells.map((cell) => cell.trim().toLowerCase());
  const columns = COLUMNS.slice(0, 4).map((name) => headings.indexOf(name));
  return columns.slice(0, 3).includes(-1) ? undefined : columns;
}
