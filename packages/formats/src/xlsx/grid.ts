import type { RowVisitor, TableSize } from "@orebac/tables";
import type { Limits } from "./limits.js";

/** A sheet's texts. It reaches as far as its values do, however far its formatting goes. */
export class Grid {
  private readonly rows: (string[] | undefined)[] = [];
  height = 0;
  width = 0;
  private characters = 0;

  constructor(private readonly limits: Limits) {}

  get(row: number, column: number): string {
    return this.rows[row]?.[column] ?? "";
  }

  set(row: number, column: number, text: string, isShared = true): void {
    if (!isShared) this.limits.addText(text);
    this.characters += text.length;
    if (row >= this.height || column >= this.width) this.grow(row + 1, column + 1);
    // An array that grows from nothing reserves several times the room that a short row needs.
    this.rows[row] ??= new Array<string>(this.width);
    this.rows[row][column] = text;
  }

  size(): Omit<TableSize, "file"> {
    const rows = this.rows.filter(Boolean).length;
    return { rows, cells: rows * this.width, characters: this.characters };
  }

  forEachRow(visit: RowVisitor, most: number = this.height): void {
    for (let row = 0; row < Math.min(most, this.height); row++) {
      const cells = new Array<string>(this.width);
      for (let column = 0; column < this.width; column++) cells[column] = this.get(row, column);
      visit(cells, row + 1);
    }
  }

  private grow(leastHeight: number, leastWidth: number): void {
    const height = Math.max(this.height, leastHeight);
    const width = Math.max(this.width, leastWidth);
    this.limits.addCells(height * width - this.height * this.width);
    this.limits.addRows(height - this.height);
    this.height = height;
    this.width = width;
  }
}
