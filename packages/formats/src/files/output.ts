import {
  accessSync,
  appendFileSync,
  type BigIntStats,
  closeSync,
  constants,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  realpathSync,
  rmdirSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";
import { isatty } from "node:tty";
import { escapeControls, InputError } from "@orebac/model";
import { withoutCredentials } from "@orebac/sql";
import { type Content, piecesOf } from "./content.js";
import { onFile } from "./file-error.js";
import { Replacements } from "./replacements.js";

export interface OutputOptions {
  /** Files that must not be overwritten, under any name. */
  readonly inputs: readonly string[];
}

/**
 * Finds out, without writing, whether `writeFileAtomically` would refuse the path.
 * @throws InputError if it would.
 */
export function checkOutputPath(path: string, { inputs }: OutputOptions): void {
  if (path === "") throw new InputError("the name of the output file is empty");
  onFile("write", path, () => {
    const existing = statusOf(path);
    if (existing?.isDirectory() || path.endsWith("/") || path.endsWith(sep)) {
      throw new InputError("cannot write: it names a folder", { file: withoutCredentials(path) });
    }
    const input = existing?.isFile() ? inputs.find((each) => isSame(existing, statusOf(each))) : undefined;
    if (input !== undefined) {
      throw new InputError(`cannot write: it would overwrite the input ${input}`, { file: path });
    }
    if (existing && isStream(path, existing)) return;
    if (existing) accessSync(path, constants.W_OK);
    accessSync(dirname(destinationOf(path)), constants.W_OK);
  });
}

/**
 * Replaces the file in one step, so that a failure leaves what was there. A symbolic link is followed, and a
 * device or pipe is written to, not replaced.
 * @throws InputError if the path is an input or cannot be written.
 */
export function writeFileAtomically(path: string, text: Content, options: OutputOptions): void {
  writeTogether(new Map([[path, text]]), options);
}

/**
 * Writes files into a folder, which is made if need be. All of them are replaced or, after a failure, none;
 * other files in the folder are left alone.
 * @throws InputError if one is an input or cannot be written.
 */
export function writeFolder(
  folder: string,
  files: ReadonlyMap<string, string>,
  options: OutputOptions,
): void {
  if (onFile("write", folder, () => statusOf(folder))?.isDirectory() === false)
    throw new InputError("cannot write: it is not a folder", { file: folder });
  for (const name of files.keys()) {
    if (basename(name) !== name)
      throw new InputError(`cannot write ${JSON.stringify(name)}: it is no plain file name`, {
        file: folder,
      });
  }
  const firstMade = onFile("write", folder, () => mkdirSync(folder, { recursive: true }));
  try {
    writeTogether(new Map([...files].map(([name, text]) => [join(folder, name), text])), options);
  } catch (error) {
    if (firstMade !== undefined) removeEmptyFolders(resolve(folder), resolve(firstMade));
    throw error;
  }
}

function writeTogether(files: ReadonlyMap<string, Content>, options: OutputOptions): void {
  for (const path of files.keys()) checkOutputPath(path, options);
  const replacements = new Replacements();
  const streams: (() => void)[] = [];
  try {
    for (const [path, text] of files) {
      onFile("write", path, () => {
        const existing = statusOf(path);
        if (existing && isStream(path, existing))
          streams.push(() => onFile("write", path, () => writeStream(path, existing, text)));
        else replacements.stage(path, destinationOf(path), text, existing);
      });
    }
    // What a stream has taken cannot be taken back, so it waits until the other files are on the disk.
    for (const write of streams) write();
    replacements.commit();
  } finally {
    replacements.cleanUp();
  }
}

function writeStream(path: string, status: BigIntStats, text: Content): void {
  // Our own streams may be sockets, which cannot be opened again by name.
  if (isSame(status, fstatSync(1, { bigint: true }))) writeStandardOutput(text);
  else if (isSame(status, fstatSync(2, { bigint: true }))) writeOwnStream(2, text);
  else {
    const descriptor = openSync(path, "a");
    try {
      for (const piece of piecesOf(text)) appendFileSync(descriptor, fitFor(descriptor, piece));
    } finally {
      closeSync(descriptor);
    }
  }
}

/**
 * Writes to standard output: exactly, unless that is a terminal, where control characters are spelt out.
 * @throws InputError if it is a file that cannot take the whole text.
 * @internal
 */
export function writeStandardOutput(text: Content): void {
  onFile("write", "standard output", () => writeOwnStream(1, text));
}

function writeOwnStream(descriptor: 1 | 2, text: Content): void {
  for (const piece of piecesOf(text)) {
    // Node's stream over a file writes once, and drops in silence what did not fit.
    if (fstatSync(descriptor).isFile()) writeFileSync(descriptor, piece);
    else (descriptor === 1 ? process.stdout : process.stderr).write(fitFor(descriptor, piece));
  }
}

function fitFor(descriptor: number, text: string | Uint8Array): string | Uint8Array {
  if (!isatty(descriptor)) return text;
  return escapeControls(typeof text === "string" ? text : new TextDecoder().decode(text));
}

function removeEmptyFolders(innermost: string, outermost: string): void {
  try {
    for (let folder = innermost; folder.startsWith(outermost); folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // Someone else has put a file there meanwhile, so the folder stays.
  }
}

/** Where the path leads once links are followed, even if nothing is there yet. */
function destinationOf(path: string): string {
  const folder = realpathSync.native(dirname(path));
  const file = join(folder, basename(path));
  if (!lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  const target = readlinkSync(file);
  return destinationOf(isAbsolute(target) ? target : folder + sep + target);
}

/** A descriptor's name counts even where the shell has pointed it at a plain file. */
function isStream(path: string, status: BigIntStats): boolean {
  return !status.isFile() || /^\/(dev\/(stdout|stderr|fd\/\d+)|proc\/\w+\/fd\/\d+)$/.test(resolve(path));
}

function statusOf(path: string): BigIntStats | undefined {
  return statSync(path, { bigint: true, throwIfNoEntry: false });
}

function isSame(a: BigIntStats, b: BigIntStats | undefined): boolean {
  return a.dev === b?.dev && a.ino === b.ino;
}
