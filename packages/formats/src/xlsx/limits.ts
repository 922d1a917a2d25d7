import { InputError } from "@orebac/model";

const MAX_PARTS = 10_000;
/** A million grants take about 200. */
const MAX_MEGABYTES = 1000;
const MAX_CELLS = 50_000_000;

/** Keeps one workbook to a workable size. Each check throws an InputError. */
export class Limits {
  private cells = 0;

  constructor(private readonly file: string) {}

  checkParts(count: number): void {
    if (count > MAX_PARTS) this.refuse(`${MAX_PARTS} parts`);
  }

  checkUnpacked(bytes: number): void {
    if (bytes > MAX_MEGABYTES * 1e6) this.refuse(`${MAX_MEGABYTES} MB once unpacked`);
  }

  checkTexts(count: number): void {
    if (count > MAX_CELLS) this.refuse(`${MAX_CELLS} texts`);
  }

  /** Rows are handed on at their sheet's full width, so the empty cells before a far one cost time too. */
  addCells(count: number): void {
    this.cells += count;
    if (this.cells > MAX_CELLS) this.refuse(`${MAX_CELLS} cells, counting the empty ones between`);
  }

  private refuse(excess: string): never {
    throw new InputError(
      `the workbook has more than the limit of ${excess}: save the sheets that you need as CSV`,
      { file: this.file },
    );
  }
}
