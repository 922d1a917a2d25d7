import { InputError } from "@orebac/model";
import type { Findings } from "@orebac/tables";
import type { Reader, SourceFile } from "../contracts.js";

export const xlsxReader: Reader = {
  name: "xlsx",
  extensions: [".xlsx"],
  async read({ path: file, bytes }: SourceFile): Promise<Findings> {
    if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) {
      throw new InputError(
        "this is no xlsx workbook: if it has a password or is an older .xls, save it again without",
        { file },
      );
    }
    const { readWorkbook } = await import("./workbook.js");
    try {
      return await readWorkbook(bytes, file);
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new InputError(`the workbook is damaged: ${(error as Error).message}`, { file });
    }
  },
};
