import { InputError } from "@orebac/model";
import type { Findings } from "@orebac/tables";
import type { Reader, SourceFile } from "../contracts.js";
import { stemOf } from "../files/inputs.js";
import type { JsonOptions } from "./json-records.js";
import type { Fields, RecordVisitor } from "./record.js";

export const jsonLinesReader: Reader = {
  name: "json-lines",
  extensions: [".jsonl", ".ndjson", ".jsonl.gz", ".ndjson.gz"],
  read: (source) => readJsonRecords(source, "record"),
};

export const parquetReader: Reader = {
  name: "parquet",
  extensions: [".parquet"],
  read: readParquetRecords,
};

export function isParquet(start: Uint8Array): boolean {
  // A heading may start so too, but no text has a control character next.
  return Buffer.from(start.subarray(0, 4)).toString("latin1") === "PAR1" && start[4] === 0x15;
}

/** The records in a file of JSON, as one sheet. */
export async function readJsonRecords(
  source: SourceFile,
  loneObject: JsonOptions["loneObject"],
): Promise<Findings> {
  const [{ JsonRecords }, { sheetOfRecords }] = await Promise.all([
    import("./json-records.js"),
    import("./sheet.js"),
  ]);
  const file = source.path;
  let warnings: Findings["warnings"];
  const records = (visit: RecordVisitor): void => {
    const parser = new JsonRecords(file, visit, { loneObject, isStrict: true });
    parser.take(source.text());
    const end = parser.finish();
    if (end.cutLine !== undefined)
      throw new InputError("the last line is cut short", { file, line: end.cutLine });
    warnings = end.warnings;
  };
  return { sheets: [sheetOfRecords(stemOf(file), file, records)], warnings };
}

export async function readParquetRecords({ path: file, bytes }: SourceFile): Promise<Findings> {
  const [{ readParquet }, { sheetOfRecords }] = await Promise.all([
    import("./parquet.js"),
    import("./sheet.js"),
  ]);
  const slice = (start: number, end?: number): ArrayBuffer =>
    new Uint8Array(bytes.subarray(start, end)).buffer;
  const rows: Fields[] = [];
  await readParquet({ byteLength: bytes.length, slice }, file, (row) => rows.push(row), true);
  const records = (visit: RecordVisitor): void => {
    for (const [i, row] of rows.entries()) visit(row, i + 1);
  };
  return { sheets: [sheetOfRecords(stemOf(file), file, records)] };
}
