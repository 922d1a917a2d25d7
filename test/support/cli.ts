import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const repoPath = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const entry = repoPath("apps/cli/bin/orebac.js");

/** A scratch folder holding `files`, with the built command line running in it. It ends with the test. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "orebac-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const run = (...args) =>
    spawnSync(process.execPath, [entry, ...args.map(String)], {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
  return {
    folder,
    path,
    write,
    read: (name) => readFileSync(path(name), "utf8"),
    run,
    /** The standard output of a command that must succeed. */
    output(...args) {
      const { status, stdout, stderr } = run(...args);
      if (status !== 0) throw new Error(`orebac ${args.join(" ")} exited ${status}:\n${stderr}`);
      return stdout;
    },
  };
}
