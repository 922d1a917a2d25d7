import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, extname, join, parse, resolve } from "node:path";
import { InputError, quote } from "@orebac/model";
import type { Configuration } from "../design.js";

/** An outside miner, as this machine starts it. It is no part of a task, so no queue can carry one. */
export interface Program {
  readonly command: readonly string[];
  /** In seconds of wall time. */
  readonly timeout: number;
  /** The files and folders that the design names. */
  readonly paths: readonly string[];
  /** Of the content of `paths`. */
  readonly digest: string;
  /** What counts in a run's key. It stays the same when the design's folder moves. */
  readonly identity: readonly string[];
}

/** The files in a run's folder. */
export const GIVEN = {
  data: "data.json",
  acl: "acl.csv",
  denied: "denied.csv",
  settings: "settings.json",
} as const;
export const POLICIES: readonly string[] = ["policy.oral", "policy.json"];

const DEFAULT_TIMEOUT = 3600;
const RELATIVE_PATH = /^\.\.?\//;
/** What running a script leaves beside it, or a tool's own. */
const BY_PRODUCT = /^(\.|__pycache__$)/;

/** @throws InputError if a file that the program names is not there. */
export function locateProgram(
  { command, files = [], folder = ".", timeout = DEFAULT_TIMEOUT }: NonNullable<Configuration["program"]>,
  configuration: string,
): Program {
  const fault = (text: string): InputError =>
    new InputError(`the program of the configuration ${quote(configuration)} ${text}`);
  if (process.platform === "win32") throw fault("needs Linux, macOS or WSL");
  const ofRun = [...Object.values(GIVEN), ...POLICIES];
  const isPath = (word: string, i: number): boolean => {
    if (ofRun.includes(word.replace(/^\.\//, ""))) return false;
    const isOnSearchPath = i === 0 && !word.includes("/");
    return RELATIVE_PATH.test(word) || (!isOnSearchPath && isFile(resolve(folder, word)));
  };
  const paths = [...command.filter(isPath), ...files].map((path) => resolve(folder, path));
  const missing = paths.find((path) => !existsSync(path));
  if (missing !== undefined) throw fault(`names ${missing}, which is not there`);
  let digest: string;
  try {
    digest = digestOfScripts(paths);
  } catch (error) {
    throw fault(`has a file that cannot be read: ${(error as Error).message}`);
  }
  return {
    command: command.map((word, i) => (isPath(word, i) ? resolve(folder, word) : word)),
    timeout,
    paths,
    digest,
    identity: [...command, digest],
  };
}

/** Of the files, all that is in the folders, and the scripts that those name. */
export function digestOfScripts(paths: readonly string[]): string {
  const digest = createHash("sha256");
  // The loop reaches the paths that it adds.
  const reached = new Set(paths.map((path) => realpathSync(path)));
  for (const path of reached) {
    const content = isFile(path) ? readFileSync(path) : undefined;
    if (content) digest.update(`${basename(path)}\0${content.length}\0`).update(content);
    const further = content ? scriptsNamedIn(path, content) : entriesOf(path);
    for (const each of further) reached.add(realpathSync(each));
  }
  return digest.digest("hex");
}

/** In any language, a script names what it imports. A match in a comment only adds a file. */
function scriptsNamedIn(script: string, content: Buffer): string[] {
  const ending = extname(script);
  if (ending === "" || content.includes(0)) return [];
  const words = new Set(content.toString().match(/[\p{L}\p{N}_-]+/gu));
  return entriesOf(dirname(script)).filter(
    (path) => extname(path) === ending && words.has(parse(path).name) && isFile(path),
  );
}

function entriesOf(folder: string): string[] {
  if (!statSync(folder).isDirectory()) return [];
  return readdirSync(folder)
    .filter((name) => !BY_PRODUCT.test(name))
    .sort()
    .map((name) => join(folder, name))
    .filter((path) => existsSync(path));
}

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}
