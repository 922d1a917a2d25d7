import { closeSync, openSync, readSync, statSync } from "node:fs";
import type { Diagnostic } from "@orebac/model";
import type { LogSource, LogVisitor } from "@orebac/tables";
import { onFile } from "../files/file-error.js";
import { refuseUnreadForm } from "../files/unread-forms.js";
import { JsonRecords } from "../records/json-records.js";
import { isParquet } from "../records/reader.js";
import { opensAsJson, type RecordVisitor } from "../records/record.js";
import { opensAsWebLog, WebLog } from "../records/web-log.js";
import { CsvParts } from "./csv-parts.js";
import { RecordRows } from "./record-rows.js";
import { textParts } from "./text-stream.js";

/** Reads text that comes in parts. */
interface Parser {
  take(part: string): void;
  /** `cutLine` is the last line, if it is cut short. */
  finish(): { cutLine?: number; warnings?: readonly Diagnostic[] };
}

/** A log in CSV, JSON, a web server's format or Parquet. Its content tells which, whatever its name. */
export function logFile(file: string): LogSource {
  return {
    file,
    async read(visitor: LogVisitor): Promise<Diagnostic[]> {
      const rows = new RecordRows(file, visitor);
      const visit: RecordVisitor = (record, line) => rows.add(record, line);
      const warnings = (await readIfParquet(file, visit)) ? [] : await readText(file, visit, visitor);
      rows.finish();
      return warnings;
    },
  };
}

async function readText(file: string, visit: RecordVisitor, visitor: LogVisitor): Promise<Diagnostic[]> {
  const parserFor = (start: string): Parser => {
    if (opensAsJson(start)) return new JsonRecords(file, visit);
    if (opensAsWebLog(start)) return new WebLog(file, visit);
    refuseUnreadForm(start, file);
    return new CsvParts(file, visitor);
  };
  const warnings: Diagnostic[] = [];
  let parser: Parser | undefined;
  for await (const text of textParts(file, warnings)) {
    parser ??= parserFor(text);
    parser.take(text);
  }
  const { cutLine, warnings: remarks = [] } = parser?.finish() ?? {};
  if (cutLine !== undefined)
    warnings.push({ message: "the last line is cut short, and is left out", at: { file, line: cutLine } });
  return [...warnings, ...remarks];
}

/** Parquet is read from its end, so it cannot come through a pipe. */
async function readIfParquet(file: string, visit: RecordVisitor): Promise<boolean> {
  const stats = onFile("read", file, () => statSync(file));
  if (!stats.isFile()) return false;
  const handle = onFile("read", file, () => openSync(file, "r"));
  const slice = (start: number, end: number = stats.size): ArrayBuffer => {
    const bytes = new Uint8Array(Math.min(end, stats.size) - start);
    readSync(handle, bytes, 0, bytes.length, start);
    return bytes.buffer;
  };
  try {
    if (!isParquet(new Uint8Array(slice(0, 8)))) return false;
    const { readParquet } = await import("../records/parquet.js");
    await readParquet({ byteLength: stats.size, slice }, file, visit, false);
    return true;
  } finally {
    closeSync(handle);
  }
}
