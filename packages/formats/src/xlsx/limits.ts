import { InputError } from "@orebac/model";
import { requireHeap } from "@orebac/tables";

const MAX_PARTS = 10_000;
/** A million grants take about 200. */
const MAX_MEGABYTES = 1000;
const MAX_CELLS = 50_000_000;
/** The bytes of heap that a row, a cell and a text take beside its letters. */
const [ROW_BYTES, CELL_BYTES, TEXT_BYTES] = [64, 8, 24];
/** The heap is asked about once in so many bytes. */
const STEP_BYTES = 1e6;
const REMEDY = "save the sheets that you need as CSV";

/** Keeps one workbook to a workable size. Each check throws an InputError. */
export class Limits {
  private cells = 0;
  private bytes = 0;
  private checkedBytes = 0;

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
    this.take(count * CELL_BYTES);
  }

  addRows(count: number): void {
    this.take(count * ROW_BYTES);
  }

  /** For a text that is made, and not for each cell that shares it. */
  addText({ length }: string): void {
    this.take(TEXT_BYTES + 2 * length);
  }

  private take(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes < this.checkedBytes + STEP_BYTES) return;
    this.checkedBytes = this.bytes;
    // As much again is left for what is made of the cells.
    requireHeap(2 * this.bytes, "the workbook's cells are", REMEDY, { file: this.file });
  }

  private refuse(excess: string): never {
    throw new InputError(`the workbook has more than the limit of ${excess}: ${REMEDY}`, { file: this.file });
  }
}
