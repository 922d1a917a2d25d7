import { createHash } from "node:crypto";
import { existsSync, lstatSync, readFileSync, realpathSync, rmSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { writeFileAtomically, writeFolder } from "@orebac/formats";
import { InputError } from "@orebac/model";
import type { Design } from "./design.js";
import { plotFiles } from "./plots.js";
import { tableNames } from "./table.js";

/** The digest of each file that was written, which tells it from a user's file of the same name. */
const RECORD = ".orebac-written.json";

const digestOf = (content: string | Buffer): string => createHash("sha256").update(content).digest("hex");

/** @throws InputError if the folder is in one of the design's input folders, where results would be read as data. */
export function requireOutsideInputs(folder: string, { inputs }: Design): void {
  const enclosing = enclosingFolders(folder);
  const paths = inputs
    .flatMap((input) => (typeof input === "object" && "files" in input ? input.files : []))
    .flatMap((files) => (typeof files === "string" ? files : files.paths));
  const input = paths.find(
    (path) =>
      existsSync(path) && statSync(path).isDirectory() && enclosing.includes(realpathSync.native(path)),
  );
  if (input !== undefined)
    throw new InputError(`the results cannot go inside the input folder ${input}: choose another folder`, {
      file: folder,
    });
}

/** The real paths of the folder and of all above it, as far as they exist. */
function enclosingFolders(folder: string): string[] {
  const upFrom = (path: string): string[] =>
    dirname(path) === path ? [path] : [path, ...upFrom(dirname(path))];
  const nearest = upFrom(resolve(folder)).find((path) => existsSync(path));
  return nearest === undefined ? [] : upFrom(realpathSync.native(nearest));
}

/**
 * Writes the tables and plots, and removes earlier ones that have no successor.
 * @returns A warning for each such file that stays, since it is not known to be as Orebac wrote it.
 */
export function replaceOutputs(
  folder: string,
  outputs: ReadonlyMap<string, string>,
  inputs: readonly string[],
): string[] {
  const record = join(folder, RECORD);
  const written = readRecord(record);
  writeFolder(folder, outputs, { inputs });

  const warnings: string[] = [];
  const read = new Set(
    inputs.filter((input) => existsSync(input)).map((input) => realpathSync.native(input)),
  );
  const forPapers = Object.keys(written).filter((name) => /^table-[a-z0-9-]+\.tex$/.test(name));
  for (const name of [...tableNames.map((table) => `${table}.csv`), ...plotFiles, ...forPapers]) {
    const path = join(folder, name);
    if (outputs.has(name) || !existsSync(path) || read.has(realpathSync.native(path))) continue;
    if (name in written && lstatSync(path).isFile() && written[name] === digestOf(readFileSync(path)))
      rmSync(path);
    else
      warnings.push(`${path} is no result of this design, but may be yours, so it stays: move or delete it`);
  }
  const digests = Object.fromEntries([...outputs].map(([name, text]) => [name, digestOf(text)]));
  writeFileAtomically(record, `${JSON.stringify(digests, undefined, 2)}\n`, { inputs });
  return warnings;
}

/** A record that is missing or damaged vouches for no file. */
function readRecord(file: string): Readonly<Record<string, unknown>> {
  try {
    return { ...JSON.parse(readFileSync(file, "utf8")) };
  } catch {
    return {};
  }
}
