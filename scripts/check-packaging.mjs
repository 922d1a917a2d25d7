// Checks what users install: each package as publint sees it, the packed tarballs, and the git URL.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { run } from "./command.mjs";
import { linkedFrom } from "./manual.mjs";
import { compareOutsideMiner } from "./outside-miner.mjs";
import { pack, packagesNamed } from "./pack.mjs";
import { packageFolders, root } from "./workspace.mjs";

const scratch = mkdtempSync(join(tmpdir(), "orebac-packaging-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
const quiet = ["ignore", "ignore", "inherit"];

/** The tarballs that `npm run pack` writes for these packages. */
function packed(name, packages) {
  const folder = join(scratch, `${name}-packed`);
  pack(packagesNamed(packages), folder);
  return readdirSync(folder).map((file) => join(folder, file));
}

/** An empty project outside the checkout, with these installed. */
function project(name, specifiers) {
  console.log(`installing ${name}`);
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module", "private": true }');
  run(
    "npm",
    ["install", "--no-audit", "--no-fund", "--prefer-offline", "--loglevel=error", ...specifiers],
    quiet,
    folder,
  );
  return folder;
}

/** With no server to reach, a driver that has loaded says that the socket is missing. */
function reachDriver(command, scheme, folder) {
  const url = `${scheme}://user@localhost/app?${new URLSearchParams({ host: folder, socket: join(folder, "none") })}`;
  const { stderr } = spawnSync(command, ["mine", url], { cwd: folder, encoding: "utf8" });
  if (!stderr.includes("connect ENOENT")) throw new Error(`the ${scheme} driver did not load:\n${stderr}`);
}

function mineExample(folder) {
  for (const name of ["emr.oral", "clinic.sqlite"]) cpSync(join(root, "examples", name), join(folder, name));
  const command = join(folder, "node_modules", ".bin", "orebac");
  // These load what the bundle leaves out.
  run(command, ["export", "emr.oral", "--check", "--denials", "0"], quiet, folder);
  run(command, ["convert", "clinic.sqlite", "--classes-only"], quiet, folder);
  for (const scheme of ["postgres", "mysql"]) reachDriver(command, scheme, folder);
  run(command, ["experiment", "similarity", "--models", "1"], quiet, folder);
  run(command, ["mine", "emr.oral", "--plugin", "@orebac/plugin-sets"], quiet, folder);
}

/** Follows every link from an installed package's README, which must lead to the manual. */
function reachManual(folder, name) {
  const reached = linkedFrom(join(folder, "node_modules", name, "README.md"));
  if (!reached.some((file) => file.endsWith(join("docs", "library.md")))) {
    throw new Error(`the README of ${name} does not lead to the manual`);
  }
}

/** A strict TypeScript crossover type-checks, and has its option varied with no build step. */
function varyTypedPlugin(folder, tsconfig) {
  const plugin = join(folder, "typed-plugin");
  cpSync(join(root, "examples", "typed-plugin"), plugin, { recursive: true });
  writeFileSync(join(plugin, "tsconfig.json"), JSON.stringify(tsconfig));
  run("tsc", ["--noEmit"], "inherit", plugin);
  run(join(folder, "node_modules", ".bin", "orebac"), ["experiment", "design.json"], quiet, plugin);
}

const tarballs = packed("all", []);
for (const tarball of tarballs) run("publint", ["run", "--strict", tarball]);

const everything = project("tarballs", tarballs);
mineExample(everything);
compareOutsideMiner(join(everything, "node_modules", ".bin", "orebac"), join(everything, "outside-miner"));
for (const folder of packageFolders()) reachManual(everything, manifestOf(folder).name);
varyTypedPlugin(everything, {
  compilerOptions: { strict: true, module: "nodenext", target: "es2023", experimentalDecorators: true },
});
for (const folder of packageFolders().filter((each) => each.startsWith("packages/"))) {
  const [, example] = /```js\n(.*?)```/s.exec(readFileSync(join(root, folder, "README.md"), "utf8"));
  const file = `${folder.split("/")[1]}.js`;
  writeFileSync(join(everything, file), example);
  run(process.execPath, [file], quiet, everything);
}

const library = project("library", packed("library", ["evaluator", "grammar", "metrics"]));
reachManual(library, "@orebac/metrics");
cpSync(join(root, "examples", "score-policy.ts"), join(library, "score.ts"));
run("tsc", ["--strict", "--module", "nodenext", "--target", "es2023", "score.ts"], "inherit", library);
run(process.execPath, ["score.js"], "inherit", library);

// npm installs what is committed, so this sees HEAD and not the working tree.
const fromGit = project("git", [`git+${pathToFileURL(root)}`]);
mineExample(fromGit);
varyTypedPlugin(fromGit, { extends: "orebac/tsconfig.plugin.json" });
