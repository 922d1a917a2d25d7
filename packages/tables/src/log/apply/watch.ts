import { tellsOfDenial } from "../propose/decisions.js";

/** A column with more values than this is no category. */
const MAX_VALUES = 20;

/** What a column that is left out holds in the rows that count as permitted. Only there can it hide a wrong grant. */
export class Watched {
  readonly position: number;
  /** The first values, each with its line. */
  readonly lines = new Map<string, number>();
  hasMore = false;
  denial: { readonly value: string; readonly line: number } | undefined;
  #last: string | undefined;

  constructor(position: number) {
    this.position = position;
  }

  get values(): string[] {
    return [...this.lines.keys()];
  }

  see(cell: string, line: number): void {
    if (cell === this.#last || (!this.hasMore && this.lines.has(cell))) return;
    this.#last = cell;
    if (!this.denial && tellsOfDenial(cell)) this.denial = { value: cell, line };
    if (this.lines.size < MAX_VALUES) this.lines.set(structuredClone(cell), line);
    else this.hasMore = true;
  }
}
