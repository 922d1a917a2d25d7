// The root's npm scripts. Each prepares what it needs, so any of them works on a fresh clone.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { run } from "./command.mjs";
import { pack, packagesNamed } from "./pack.mjs";
import { build, install } from "./prepare.mjs";
import { packageFolders, root } from "./workspace.mjs";

const tasks = {
  async start(args) {
    build();
    const entry = join(root, "apps", "cli", "bin", "orebac.js");
    const demo = args.length === 0;
    // npm moves to the root, but the user's paths are relative to where they typed the command.
    process.chdir(demo ? root : (process.env.INIT_CWD ?? "."));
    // Running in this process saves a start of Node, and leaves signals and the exit code to the command.
    process.argv = [process.execPath, entry, ...(demo ? ["mine", "examples/clinic.sqlite"] : args)];
    await import(pathToFileURL(entry).href);
  },
  build,
  /** npm runs this to install from a git URL. pnpm runs it too, in the middle of the build's own install. */
  prepare() {
    if (!process.env.npm_execpath?.includes("pnpm")) build();
  },
  pack([destination, ...names]) {
    if (destination === undefined || destination.startsWith("-")) {
      console.error("Usage: npm run pack -- FOLDER [PACKAGE...]");
      process.exit(2);
    }
    const packages = packagesNamed(names);
    const folder = resolve(process.env.INIT_CWD ?? ".", destination);
    build();
    pack(packages, folder);
    console.log(`In your project, run: npm install "${folder}"/*.tgz`);
  },
  packaging() {
    build();
    run(process.execPath, ["scripts/check-packaging.mjs"]);
  },
  engines() {
    build();
    run(process.execPath, ["scripts/check-engines.mjs"]);
  },
  api(args) {
    // A package's types resolve through the `dist` of the others.
    build();
    run("typedoc", args);
  },
  test(args) {
    build();
    run("vitest", ["run", "--project", "shared", "--project", "isolated", ...args]);
  },
  "test:end-to-end"(args) {
    build();
    run("vitest", ["run", "--project", "end-to-end", ...args]);
  },
  bench(args) {
    build();
    run(process.execPath, ["bench/run.mjs", ...args]);
  },
  lint(args) {
    install();
    run("biome", ["check", "--error-on-warnings", ...args]);
  },
  typecheck(args) {
    install();
    run("turbo", ["run", "typecheck", "--output-logs=errors-only", ...args]);
  },
  layers(args) {
    // Imports resolve through each package's `exports`, which point into dist.
    build();
    const sources = packageFolders()
      .flatMap((folder) => [`${folder}/src`, `${folder}/bin`])
      .filter((folder) => existsSync(join(root, folder)));
    run("depcruise", ["--config", ".dependency-cruiser.mjs", ...args, ...sources]);
  },
};

const [task, ...args] = process.argv.slice(2);
if (!Object.hasOwn(tasks, task)) {
  console.error(`Usage: node scripts/run.mjs ${Object.keys(tasks).join("|")} [ARGS]`);
  process.exit(2);
}
await tasks[task](args);
