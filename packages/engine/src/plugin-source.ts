import { readFileSync } from "node:fs";
import { dirname, isAbsolute, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Location } from "@orebac/model";

/** Beside the plugins rather than on them, since a module's export may be frozen. */
const files = new WeakMap<object, string>();

export function rememberFile(plugin: object, file: string): void {
  files.set(plugin, file);
}

export function fileOf(plugin: object): string | undefined {
  return files.get(plugin);
}

interface Clues {
  /** Of the contribution. */
  readonly name?: string;
  /** The function or the key at fault. */
  readonly culprit?: unknown;
  readonly thrown?: unknown;
}

/** Where in a plugin something was thrown or, as a wrong result leaves no stack, where its culprit is written. */
export function placeInSource(file: string | undefined, clues: Clues): Location | undefined {
  const frames = framesOf(clues.thrown);
  const thrownAt =
    frames.find((frame) => frame.file === file) ?? frames.find((frame) => isBeside(frame, file));
  if (thrownAt) return shown(thrownAt);
  return file === undefined ? undefined : shown({ file, line: lineOf(file, clues) });
}

/** Whether a place may be in one of the plugin's own modules, and not in Orebac or a library that it calls. */
function isBeside(place: Location, file: string | undefined): boolean {
  if (file === undefined) return true;
  const way = relative(dirname(file), place.file);
  return !isAbsolute(way) && !way.split(sep).some((step) => step === ".." || step === "node_modules");
}

/** The stack's places in files, innermost first. */
function framesOf(thrown: unknown): Location[] {
  const stack = thrown instanceof Error ? (thrown.stack ?? "") : "";
  return [...stack.matchAll(/^\s+at (?:.*? \(|async )?(.+):(\d+):(\d+)\)?$/gm)]
    .map(([, file, line, column]) => ({ file: pathOf(file), line: Number(line), column: Number(column) }))
    .filter(({ file }) => isAbsolute(file));
}

const pathOf = (place: string): string => (place.startsWith("file:") ? fileURLToPath(place) : place);

function lineOf(file: string, { name, culprit }: Clues): number | undefined {
  let text: string;
  try {
    text = readFileSync(file, "utf8");
  } catch {
    // The fault matters more than its line.
    return undefined;
  }
  const named = [`"${name}"`, `'${name}'`].map((spelt) => text.indexOf(spelt)).find((at) => at >= 0) ?? -1;
  // A function compiled from TypeScript is no longer the text in the file, but keeps its name.
  const spellings = typeof culprit === "function" ? [String(culprit), culprit.name] : [culprit];
  const found = spellings
    .filter((spelt): spelt is string => typeof spelt === "string" && spelt !== "")
    .flatMap((spelt) => [text.indexOf(spelt, named), text.indexOf(spelt)]);
  const offset = [...found, named].find((at) => at >= 0);
  return offset === undefined ? undefined : text.slice(0, offset).split("\n").length;
}

function shown(at: Location): Location {
  const nearby = relative(process.cwd(), at.file);
  return nearby.startsWith("..") ? at : { ...at, file: nearby };
}
