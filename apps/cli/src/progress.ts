const WIDTH = 30;
const REDRAW_MS = 100;

/** A one-line bar on standard error, drawn only on a terminal. */
export class ProgressBar {
  readonly #total: number;
  readonly #unit: string;
  #drawnAt = Number.NEGATIVE_INFINITY;

  constructor(total: number, unit: string) {
    this.#total = total;
    this.#unit = unit;
  }

  show(done: number): void {
    if (!process.stderr.isTTY || (done < this.#total && performance.now() - this.#drawnAt < REDRAW_MS))
      return;
    this.#drawnAt = performance.now();
    const filled = this.#total === 0 ? WIDTH : Math.floor((WIDTH * done) / this.#total);
    process.stderr.write(
      `\r${"█".repeat(filled).padEnd(WIDTH, "░")} ${done}/${this.#total} ${this.#unit}\x1b[K`,
    );
  }

  clear(): void {
    if (Number.isFinite(this.#drawnAt)) process.stderr.write("\r\x1b[K");
  }
}
