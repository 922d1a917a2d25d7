import { basename } from "node:path";
import type { Findings } from "@orebac/tables";
import type { Reader, SourceFile } from "../contracts.js";
import { sizeOfCsv } from "./size.js";

export const csvReader: Reader = {
  name: "csv",
  extensions: [".csv", ".tsv"],
  async read(source: SourceFile): Promise<Findings> {
    const { rowsOf } = await import("./rows.js");
    const file = source.path;
    const text = source.text();
    const name = basename(file).replace(/\.[^.]*$/, "");
    return { sheets: [{ name, file, size: () => sizeOfCsv(text), forEachRow: rowsOf(text, file) }] };
  },
};
