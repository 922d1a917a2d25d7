import type { ClassModel, Dataset, Language, Rule } from "@orebac/model";
import type {} from "@orebac/plugin";
import type { DatabaseOptions } from "@orebac/sql";
import type { Findings } from "@orebac/tables";

/** One input file. */
export interface SourceFile {
  /** As the user gave it, for locations. */
  readonly path: string;
  readonly bytes: Uint8Array;
  /** The decoded text, without a byte-order mark and with the file's own line ending turned into `\n`. */
  text(): string;
}

/** Finds classes, objects, rules or grants in a file. The caller checks them, so a reader minds syntax only. */
export interface Reader {
  readonly name: string;
  /** Endings of file names, such as `.json`, matched in any case. */
  readonly extensions: readonly string[];
  /** @throws InputError with the place of each fault. */
  read(file: SourceFile, context: { readonly language: Language }): Findings | Promise<Findings>;
  /** Whether it takes this path or URL, whatever the ending. From a folder it then takes nothing else. */
  claims?(location: string): boolean;
  /** Is called instead of `read`, for an input that is more than the bytes of one file. */
  readFrom?(location: string, options: DatabaseOptions): Promise<Findings>;
}

export interface Writer {
  readonly name: string;
  /** The usual ending of its files, such as `.json`. */
  readonly extension: string;
  /** Whether `writeDataset` keeps a dataset's ACL; false by default. */
  readonly holdsAcl?: boolean;
  /** `details` is a miner's summary, which a format may keep or drop. */
  writeRules(rules: readonly Rule[], classes: ClassModel, details?: Record<string, unknown>): string;
  writeDataset(dataset: Dataset): string;
}

/** How the log of one system is read. A log is recognised by the fields that the reading is known by. */
export interface LogReading {
  readonly name: string;
  /** Statements of the form `expect log { known by: (…), … }`. */
  text(): string;
}

declare module "@orebac/plugin" {
  interface ExtensionPoints {
    readers: Reader;
    writers: Writer;
    logReadings: LogReading;
  }
}
