import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run, standardErrorOnly } from "./command.mjs";
import { packageFolders, root } from "./workspace.mjs";

// pnpm and turbo each take far longer to find nothing to do than a short command takes to run, so each
// step leaves a stamp of the files it read and wrote, and is skipped while they stay the same.
const stamps = join(root, "node_modules", ".cache", "orebac");
const irrelevant = new Set(["node_modules", ".turbo", "test"]);

function fingerprint(path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return `${path} ${stats?.size} ${stats?.mtimeMs}\n`;
  return readdirSync(join(root, path))
    .map((name) => fingerprint(`${path}/${name}`))
    .join("");
}

function unlessFresh(step, inputs, outputs, action) {
  const stamp = join(stamps, step);
  // Taken before the step, so that a file edited while it runs still counts as changed.
  const read = inputs.map(fingerprint).join("");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === read + outputs()) return;
  action();
  mkdirSync(stamps, { recursive: true });
  writeFileSync(stamp, read + outputs());
}

/** Installs the locked dependencies, unless they are in place. */
export function install() {
  const folders = packageFolders();
  const manifests = [".", ...folders].map((folder) => `${folder}/package.json`);
  const installed = () => folders.map((folder) => existsSync(join(root, folder, "node_modules"))).join();
  unlessFresh("install", ["pnpm-lock.yaml", "pnpm-workspace.yaml", ...manifests], installed, () => {
    const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    const flags = ["--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"];
    run(
      "npx",
      ["-y", "--loglevel=error", packageManager, "install", "--loglevel=info", ...flags],
      standardErrorOnly,
    );
  });
}

/** Installs, then builds every package, unless nothing changed since the last build. */
export function build() {
  install();
  const folders = packageFolders();
  const sources = folders.flatMap((folder) =>
    readdirSync(join(root, folder))
      .filter((name) => name !== "dist" && !irrelevant.has(name))
      .map((name) => `${folder}/${name}`),
  );
  const built = () => folders.map((folder) => fingerprint(`${folder}/dist`)).join("");
  unlessFresh("build", ["pnpm-lock.yaml", "tsconfig.base.json", "turbo.json", ...sources], built, () =>
    run("turbo", ["run", "build", "--output-logs=errors-only"], standardErrorOnly),
  );
}
