import { appendFileSync, existsSync, mkdirSync, readFileSync, truncateSync } from "node:fs";
import { dirname } from "node:path";
import { escapeControls, InputError } from "@orebac/model";
import type { Run } from "./run.js";

/** The finished runs, one a line. It only ever grows, and of two lines with one key the later counts. */
export class Journal {
  readonly #file: string;
  readonly #runs = new Map<string, Run>();

  /** @throws InputError if the file is not a journal that this release reads. */
  constructor(file: string) {
    this.#file = file;
    const bytes = this.#onDisk(() => {
      mkdirSync(dirname(file), { recursive: true });
      return existsSync(file) ? readFileSync(file) : Buffer.alloc(0);
    });
    const lines = bytes.toString().split("\n");
    lines.forEach((line, i) => {
      if (line.trim() === "") return;
      const run = parse(line.trim());
      const isLast = i === lines.length - 1;
      if (run) {
        this.#runs.set(run.key, run);
        if (isLast) this.#onDisk(() => appendFileSync(file, "\n"));
      } else if (isLast && START.startsWith(line.slice(0, START.length))) {
        // An interruption cut the last line short, and its run will be made again.
        this.#onDisk(() => truncateSync(file, bytes.lastIndexOf("\n") + 1));
      } else
        throw new InputError("expected a run with formatVersion 1: mend or remove the line", {
          file,
          line: i + 1,
        });
    });
  }

  get(key: string): Run | undefined {
    return this.#runs.get(key);
  }

  add(run: Run): void {
    this.#onDisk(() =>
      appendFileSync(this.#file, `${escapeControls(JSON.stringify(run))}\n`, { flush: true }),
    );
    this.#runs.set(run.key, run);
  }

  #onDisk<T>(operation: () => T): T {
    try {
      return operation();
    } catch (error) {
      throw new InputError(`cannot keep the runs: ${(error as Error).message}`, { file: this.#file });
    }
  }
}

const START = '{"formatVersion":1,';

function parse(line: string): Run | undefined {
  try {
    const run = JSON.parse(line);
    return run.formatVersion === 1 && typeof run.key === "string" ? run : undefined;
  } catch {
    return undefined;
  }
}
