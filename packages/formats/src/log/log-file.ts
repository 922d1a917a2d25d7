import type { Diagnostic } from "@orebac/model";
import type { LogSource, LogVisitor } from "@orebac/tables";
import { CsvParts } from "./csv-parts.js";
import { JsonLines } from "./json-lines.js";
import { textParts } from "./text-stream.js";

/** A log in CSV or JSON Lines, gzipped or not. Its content tells which, whatever its name. */
export function logFile(file: string): LogSource {
  return {
    file,
    async read(visitor: LogVisitor): Promise<Diagnostic[]> {
      const warnings: Diagnostic[] = [];
      let parser: CsvParts | JsonLines | undefined;
      for await (const text of textParts(file, warnings)) {
        parser ??= /^\s*(\[\s*)?\{\s*["}]/.test(text)
          ? new JsonLines(file, visitor)
          : new CsvParts(file, visitor);
        parser.take(text);
      }
      const cutLine = parser?.finish();
      if (cutLine !== undefined)
        warnings.push({
          message: "the last line is cut short, and is left out",
          at: { file, line: cutLine },
        });
      return warnings;
    },
  };
}
