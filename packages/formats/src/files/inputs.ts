import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError, Problems } from "@orebac/model";
import type { Reader } from "../contracts.js";
import { onFile } from "./file-error.js";

export interface Input {
  readonly path: string;
  readonly reader: Reader;
}

/** The project's settings often lie beside its data, and are no dataset. */
const SETTINGS_FILE = "orebac.config.json";

/** The reader with the longest ending that fits; of two with the same, the later. */
export function readerFor(path: string, readers: readonly Reader[]): Reader | undefined {
  const name = path.toLowerCase();
  return readers
    .flatMap((reader) => reader.extensions.map((ending) => ({ reader, ending: ending.toLowerCase() })))
    .filter(({ ending }) => name.endsWith(ending))
    .sort((a, b) => a.ending.length - b.ending.length)
    .at(-1)?.reader;
}

/** @throws InputError if the file is missing, is a folder, or has an ending that no reader takes. */
export function inputFile(path: string, readers: readonly Reader[]): Input {
  if (isFolder(path)) throw new InputError("expected a file, not a folder", { file: path });
  const reader = readerFor(path, readers);
  if (reader) return { path, reader };
  throw new InputError(`unknown format: the name must end in one of ${endings(readers)}`, { file: path });
}

/** The files that the paths name or directly hold, each once. */
export function findInputs(paths: readonly string[], readers: readonly Reader[]): Input[] {
  const problems = new Problems();
  const found = new Map<string, Input>();
  for (const path of paths) {
    problems.attempt(() => {
      for (const input of isFolder(path) ? inputsIn(path, readers) : [inputFile(path, readers)]) {
        const { dev, ino } = statSync(input.path, { bigint: true });
        if (!found.has(`${dev}:${ino}`)) found.set(`${dev}:${ino}`, input);
      }
    });
  }
  problems.throwIfAny();
  return [...found.values()];
}

function inputsIn(folder: string, readers: readonly Reader[]): Input[] {
  const inputs = onFile("read", folder, () => readdirSync(folder))
    // Hidden files, and the lock files of office programs.
    .filter((name) => !/^(\.|~\$)/.test(name) && name !== SETTINGS_FILE)
    .sort()
    .flatMap((name): Input[] => {
      const path = join(folder, name);
      const reader = readerFor(name, readers);
      return reader && !isFolder(path) ? [{ path, reader }] : [];
    });
  if (inputs.length > 0) return inputs;
  throw new InputError(`the folder has no file that ends in one of ${endings(readers)}`, { file: folder });
}

function isFolder(path: string): boolean {
  return onFile("read", path, () => statSync(path)).isDirectory();
}

function endings(readers: readonly Reader[]): string {
  return [...new Set(readers.flatMap((reader) => reader.extensions))].join(", ");
}
