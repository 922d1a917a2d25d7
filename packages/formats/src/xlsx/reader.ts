import { InputError } from "@orebac/model";
import type { Findings, Sheet } from "@orebac/tables";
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
    const [{ vetted }, { default: readWorkbook }] = await Promise.all([
      import("./unpack.js"),
      import("read-excel-file/node"),
    ]);
    try {
      // Numbers stay as their digits, so a long id loses none.
      const sheets = await readWorkbook(Buffer.from(vetted(bytes, file)), {
        parseNumber: (digits: string) => digits,
      });
      return {
        sheets: sheets.map(
          ({ sheet: name, data }): Sheet => ({
            name,
            file: `${file}[${name}]`,
            forEachRow(visit, most = data.length): void {
              for (const [i, row] of data.slice(0, most).entries()) visit(Array.from(row, textOf), i + 1);
            },
          }),
        ),
      };
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new InputError(`the workbook is damaged: ${(error as Error).message}`, { file });
    }
  },
};

function textOf(cell: unknown): string {
  return cell instanceof Date ? (cell.toJSON() ?? "").replace("T00:00:00.000Z", "") : String(cell ?? "");
}
