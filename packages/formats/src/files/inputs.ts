import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { type Diagnostic, InputError, Problems } from "@orebac/model";
import { isUrl, withoutCredentials } from "@orebac/sql";
import { isAclName } from "@orebac/tables";
import type { Reader } from "../contracts.js";
import { databaseReader, schemaReader } from "../databases.js";
import { onFile } from "./file-error.js";
import { accountOfUnread, adviceOnFile } from "./passed-over.js";

export interface Input {
  /** A path, or a URL that may hold a password. */
  readonly path: string;
  readonly reader: Reader;
}

/** The project's settings often lie beside its data, and are no dataset. */
const SETTINGS_FILE = "orebac.config.json";
/** Logs and archives have these endings too, so such a file displaces no other input of its folder. */
const BULK_ENDING = /\.(gz|jsonl|ndjson|parquet)$/i;

/** A file's name without its ending, which is also the name of its table. */
export function stemOf(path: string): string {
  return basename(path)
    .replace(/\.gz$/i, "")
    .replace(/\.[^.]*$/, "");
}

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
  throw new InputError(
    adviceOnFile(path) ?? `unknown format: the name must end in one of ${endings(readers)}`,
    {
      file: withoutCredentials(path),
    },
  );
}

/** The files that the paths name or directly hold, each once, and a word on those that are passed over and not `used`. */
export function findInputs(
  paths: readonly string[],
  readers: readonly Reader[],
  used: readonly string[] = [],
): { inputs: Input[]; notes: string[]; warnings: Diagnostic[] } {
  const problems = new Problems();
  const found = new Map<string, Input>();
  const passedOver: Input[] = [];
  const unread: string[] = [];
  for (const path of paths) {
    problems.attempt(() => {
      const inputs = isFolder(path) ? inputsIn(path, readers, unread) : [inputFile(path, readers)];
      const strays = [...strayDatabasesAmong(inputs), ...copiesAmong(inputs)];
      passedOver.push(...strays);
      for (const input of inputs.filter((each) => !strays.includes(each))) {
        const identity = identityOf(input.path);
        if (!found.has(identity)) found.set(identity, input);
      }
    });
  }
  problems.throwIfAny();
  const isUnused = (path: string): boolean => ![...paths, ...used].some((each) => isSameFile(each, path));
  const notes = passedOver
    .filter(({ path }) => isUnused(path))
    .map(({ path, reader }) =>
      reader.name === databaseReader.name
        ? `passed over the database ${path}, since its folder has other inputs: name it to read it`
        : `passed over ${path}, since its folder has a table of that name in another form`,
    );
  const account = accountOfUnread([...new Set(unread)].filter(isUnused));
  return { inputs: [...found.values()], notes: [...notes, ...account.notes], warnings: account.warnings };
}

/** A database that lies among other data is most often where that was exported from. */
function strayDatabasesAmong(inputs: readonly Input[]): Input[] {
  const databases = inputs.filter(({ reader }) => reader.name === databaseReader.name);
  const isOtherData = (input: Input): boolean =>
    !databases.includes(input) &&
    input.reader.name !== schemaReader.name &&
    !BULK_ENDING.test(input.path) &&
    !isAclName(stemOf(input.path));
  return inputs.some(isOtherData) ? databases : [];
}

/** Records or an archive beside a plain table of the same name are most often where that came from. */
function copiesAmong(inputs: readonly Input[]): Input[] {
  const plain = new Set(
    inputs.filter(({ path }) => /\.(csv|tsv|xlsx)$/i.test(path)).map(({ path }) => stemOf(path)),
  );
  return inputs.filter(({ path }) => BULK_ENDING.test(path) && plain.has(stemOf(path)));
}

export function isSameFile(one: string, other: string): boolean {
  return existsSync(one) && existsSync(other) && identityOf(one) === identityOf(other);
}

function identityOf(path: string): string {
  if (isUrl(path)) return path;
  const { dev, ino } = statSync(path, { bigint: true });
  return `${dev}:${ino}`;
}

/** What no reader takes is added to `unread`. */
function inputsIn(folder: string, readers: readonly Reader[], unread: string[]): Input[] {
  const inputs = onFile("read", folder, () => readdirSync(folder))
    // Hidden files, and the lock files of office programs.
    .filter((name) => !/^(\.|~\$)/.test(name) && name !== SETTINGS_FILE)
    .sort()
    .flatMap((name): Input[] => {
      const path = join(folder, name);
      const reader = willingReader(path, readers);
      if (reader && !isFolder(path)) return [{ path, reader }];
      unread.push(path);
      return [];
    });
  if (inputs.length > 0) return inputs;
  throw new InputError([
    { message: `the folder has no file that ends in one of ${endings(readers)}`, at: { file: folder } },
    ...accountOfUnread(unread).warnings,
  ]);
}

function isFolder(path: string): boolean {
  return !isUrl(path) && onFile("read", path, () => statSync(path)).isDirectory();
}

function endings(readers: readonly Reader[]): string {
  return [...new Set(readers.flatMap((reader) => reader.extensions))].join(", ");
}
