import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** A folder that is removed when the benchmarks end. */
export const scratch = mkdtempSync(join(tmpdir(), "orebac-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** Runs the command line in a process of its own; time and memory are those of the whole process. */
export const orebac = (...args) => orebacAllowing([0], ...args);

/** The same, for a command that may end with any of these exit codes. */
export function orebacAllowing(statuses, ...args) {
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ["--require", here("peak-memory.cjs"), here("../apps/cli/bin/orebac.js"), ...args.map(String)],
    { stdio: ["ignore", "pipe", "pipe", "pipe"], encoding: "utf8", maxBuffer: 2 ** 30 },
  );
  const seconds = (performance.now() - start) / 1000;
  if (!statuses.includes(status)) throw new Error(`orebac ${args.join(" ")} exited ${status}:\n${output[2]}`);
  return { stdout: output[1], stderr: output[2], seconds, megabytes: Number(output[3]) / 1024 };
}

/** The same as `orebac`, with a heap of so many megabytes. */
export function orebacInHeap(megabytes, ...args) {
  const options = process.env.NODE_OPTIONS ?? "";
  process.env.NODE_OPTIONS = `${options} --max-old-space-size=${megabytes}`;
  try {
    return orebac(...args);
  } finally {
    process.env.NODE_OPTIONS = options;
  }
}

/** A path in the published data, or undefined, with a notice, if there is none. */
export function corpus(...parts) {
  const root = process.env.OREBAC_CORPUS;
  if (root && existsSync(root)) return join(root, ...parts);
  console.log("skipped: set OREBAC_CORPUS to the folder of published data");
  return undefined;
}

export const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;

/** Of an odd count of numbers. */
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

const show = (value) =>
  typeof value === "number" ? String(Number(value.toFixed(value < 10 ? 3 : 1))) : value;

export function printTable(rows) {
  const columns = Object.keys(rows[0]);
  const line = (cells) => console.log(`| ${cells.join(" | ")} |`);
  line(columns);
  line(columns.map(() => "---"));
  for (const row of rows) line(columns.map((column) => show(row[column])));
  console.log();
}

/** Prints whether a figure meets its target; a miss sets the exit code. */
export function target(
  label,
  value,
  { atMost = Number.POSITIVE_INFINITY, atLeast = Number.NEGATIVE_INFINITY },
) {
  const met = value <= atMost && value >= atLeast;
  const bound = Number.isFinite(atMost) ? `at most ${show(atMost)}` : `at least ${show(atLeast)}`;
  console.log(`${met ? "met   " : "MISSED"} ${label}: ${show(value)} (${bound})`);
  if (!met) process.exitCode = 1;
}
