import type { Diagnostic } from "@orebac/model";

export interface LogVisitor {
  /** `isOpen` marks a last line with no line ending, which may have been cut short. */
  row(cells: string[], line: number, isOpen: boolean): void;
  /** Records that name their own fields are visited as rows under a header. This is called first if they are such. */
  expectHeader(): void;
  /** A field that the header lacks, since none of the first records had it. It has that `column` from now on, if any. */
  lateField(heading: string, line: number, column?: number): void;
}

/** The rows of a log, which pass by once and are not kept. */
export interface LogSource {
  readonly file: string;
  /** @returns warnings about the bytes. */
  read(visitor: LogVisitor): Promise<readonly Diagnostic[]>;
}
