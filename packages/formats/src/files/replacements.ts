import {
  type BigIntStats,
  chmodSync,
  closeSync,
  constants,
  copyFileSync,
  fsyncSync,
  linkSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "@orebac/model";
import { type Content, piecesOf } from "./content.js";
import { fileError, onFile } from "./file-error.js";

interface Staged {
  /** The file as the user named it. */
  readonly path: string;
  readonly destination: string;
  readonly temporary: string;
  /** Where to keep the file that is there now, if there is one. */
  readonly backup?: string;
}

/** Files that are written beside their destinations, and then take their places: all of them, or none. */
export class Replacements {
  readonly #staged: Staged[] = [];
  readonly #scratch = new Set<string>();

  stage(path: string, destination: string, content: Content, existing: BigIntStats | undefined): void {
    const twin = this.#staged.find((each) => each.destination === destination);
    if (twin) throw new InputError(`cannot write: it is the same file as ${twin.path}`, { file: path });
    const temporary = this.#scratchBeside(destination, "tmp");
    const mode = existing && Number(existing.mode) & 0o777;
    writeNewFile(temporary, content, mode);
    if (mode !== undefined) chmodSync(temporary, mode);
    const backup = existing && this.#scratchBeside(destination, "old");
    this.#staged.push({ path, destination, temporary, backup });
  }

  /** @throws InputError if a file cannot take its place; the earlier ones are then put back. */
  commit(): void {
    // Nothing can fail after the last file, so it needs no way back.
    for (const { path, destination, backup } of this.#staged.slice(0, -1))
      if (backup) onFile("write", path, () => duplicate(destination, backup));
    for (const [done, { path, temporary, destination }] of this.#staged.entries()) {
      try {
        renameSync(temporary, destination);
      } catch (cause) {
        const error = fileError("write", path, cause) as Error;
        const stuck = this.#staged.slice(0, done).flatMap((each) => this.#putBack(each));
        throw stuck.length === 0 ? error : new InputError([error.message, ...stuck].join("; "));
      }
    }
  }

  cleanUp(): void {
    for (const file of this.#scratch) rmSync(file, { force: true });
  }

  /** Gives what the user must be told, if even this fails. */
  #putBack({ path, destination, backup }: Staged): string[] {
    try {
      if (backup) renameSync(backup, destination);
      else rmSync(destination);
      return [];
    } catch {
      if (backup) this.#scratch.delete(backup);
      return [`${path} is already the new file${backup ? `, and the old one is kept as ${backup}` : ""}`];
    }
  }

  #scratchBeside(destination: string, ending: string): string {
    const file = join(dirname(destination), `.orebac-${process.pid}-${process.hrtime.bigint()}.${ending}`);
    this.#scratch.add(file);
    return file;
  }
}

function writeNewFile(file: string, content: Content, mode: number | undefined): void {
  const descriptor = openSync(file, "wx", mode);
  try {
    for (const piece of piecesOf(content)) writeFileSync(descriptor, piece);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** A hard link takes no space, but not every file system has them. */
function duplicate(file: string, copy: string): void {
  try {
    linkSync(file, copy);
  } catch {
    copyFileSync(file, copy, constants.COPYFILE_EXCL);
  }
}
