import { readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, quote } from "@orebac/model";

/** The folder of an earlier export. A part that cannot be read is refused, for a missed deletion leaves a grant. */
export class EarlierExport {
  readonly folder: string;
  readonly #target: string;

  constructor(folder: string, target: string) {
    this.folder = folder;
    this.#target = target;
  }

  /** As it was written, though git or an editor may have changed its line ends. */
  text(file: string): string {
    try {
      return readFileSync(join(this.folder, file), "utf8")
        .replace(/^\ufeff/, "")
        .replaceAll("\r\n", "\n");
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      return this.refuse(file, code === "ENOENT" ? "is missing" : `cannot be read (${code})`);
    }
  }

  json(file: string): unknown {
    const text = this.text(file);
    try {
      return JSON.parse(text);
    } catch {
      return this.refuse(file, "is not JSON, or is cut short");
    }
  }

  refuse(file: string, problem: string): never {
    throw new InputError(
      `--since needs an earlier export to ${this.#target}, and ${quote(file)} in ${this.folder} ${problem}`,
    );
  }
}
