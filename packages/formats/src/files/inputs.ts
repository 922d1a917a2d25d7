import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError, Problems } from "@orebac/model";
import { isUrl, withoutCredentials } from "@orebac/sql";
import type { Reader } from "../contracts.js";
import { onFile } from "./file-error.js";

export interface Input {
  /** A path, or a URL that may hold a password. */
  readonly path: string;
  readonly reader: Reader;
}

/** The project's settings often lie beside its data, and are no dataset. */
const SETTINGS_FILE = "orebac.config.json";

/** The reader of a file or URL that the user named. */
export function readerFor(path: string, readers: readonly Reader[]): Reader | undefined {
  return willingReader(path, readers) ?? readerByEnding(path, readers);
}

/** The reader that takes a file even though it was only found in a folder. */
function willingReader(path: string, readers: readonly Reader[]): Reader | undefined {
  const byEnding = readerByEnding(path, readers);
  return byEnding && !byEnding.claims ? byEnding : readers.find((reader) => reader.claims?.(path));
}

/** The reader with the longest ending that fits; of two with the same, the later. */
function readerByEnding(path: string, readers: readonly Reader[]): Reader | undefined {
  if (isUrl(path)) return undefined;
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
  throw new InputError(`unknown format: the name must end in one of ${endings(readers)}`, {
    file: withoutCredentials(path),
  });
}

/** The files that the paths name or directly hold, each once. */
export function findInputs(paths: readonly string[], readers: readonly Reader[]): Input[] {
  const problems = new Problems();
  const found = new Map<string, Input>();
  for (const path of paths) {
    problems.attempt(() => {
      for (const input of isFolder(path) ? inputsIn(path, readers) : [inputFile(path, readers)]) {
        const identity = identityOf(input.path);
        if (!found.has(identity)) found.set(identity, input);
      }
    });
  }
  problems.throwIfAny();
  return [...found.values()];
}

function identityOf(path: string): string {
  if (isUrl(path)) return path;
  const { dev, ino } = statSync(path, { bigint: true });
  return `${dev}:${ino}`;
}

function inputsIn(folder: string, readers: readonly Reader[]): Input[] {
  const inputs = onFile("read", folder, () => readdirSync(folder))
    // Hidden files, and the lock files of office programs.
    .filter((name) => !/^(\.|~\$)/.test(name) && name !== SETTINGS_FILE)
    .sort()
    .flatMap((name): Input[] => {
      const path = join(folder, name);
      const reader = willingReader(path, readers);
      return reader && !isFolder(path) ? [{ path, reader }] : [];
    });
  if (inputs.length > 0) return inputs;
  throw new InputError(`the folder has no file that ends in one of ${endings(readers)}`, { file: folder });
}

function isFolder(path: string): boolean {
  return !isUrl(path) && onFile("read", path, () => statSync(path)).isDirectory();
}

function endings(readers: readonly Reader[]): string {
  return [...new Set(readers.flatMap((reader) => reader.extensions))].join(", ");
}
