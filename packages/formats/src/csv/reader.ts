import { InputError } from "@orebac/model";
import type { Findings, Sheet } from "@orebac/tables";
import type { Reader, SourceFile } from "../contracts.js";
import { stemOf } from "../files/inputs.js";
import { refuseUnreadForm } from "../files/unread-forms.js";
import { isParquet, readJsonRecords, readParquetRecords } from "../records/reader.js";
import { opensAsJson } from "../records/record.js";
import { opensAsWebLog } from "../records/web-log.js";
import { sizeOfCsv } from "./size.js";

/** It also gets an ACL whose ending says nothing, so it looks at what the file holds. */
export const csvReader: Reader = {
  name: "csv",
  extensions: [".csv", ".tsv", ".csv.gz", ".tsv.gz"],
  async read(source: SourceFile): Promise<Findings> {
    if (isParquet(source.bytes)) return readParquetRecords(source);
    const file = source.path;
    const text = source.text();
    if (opensAsJson(text)) return readJsonRecords(source, "wrapper");
    if (opensAsWebLog(text))
      throw new InputError(
        "this is a web server's log, which has refused requests too: give it to learn, as --log",
        { file },
      );
    refuseUnreadForm(text, file);
    const { rowsOf } = await import("./rows.js");
    const sheet: Sheet = {
      name: stemOf(file),
      file,
      size: () => sizeOfCsv(text),
      forEachRow: rowsOf(text, file),
    };
    if (!/\{\s*"/.test(text)) return { sheets: [sheet] };
    const { withJsonCells } = await import("../records/json-cells.js");
    return { sheets: [{ ...sheet, asAcl: () => withJsonCells(sheet) }] };
  },
};
