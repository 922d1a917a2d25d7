// Checks that `engines` is true: each package's range of Node versions lies within those of its dependencies, at any
// depth, and its code uses no built-in that the range lacks.
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { ESLint } from "eslint";
import node from "eslint-plugin-n";
import semver from "semver";
import { packageFolders, root } from "./workspace.mjs";

/** Built-ins that the source calls only where they exist, and does without elsewhere. */
const OPTIONAL = ["process.threadCpuUsage"];

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

function installed(name, from) {
  const folder = join(from, "node_modules", name);
  if (existsSync(folder)) return realpathSync(folder);
  if (dirname(from) === from) throw new Error(`${name} is not installed`);
  return installed(name, dirname(from));
}

function dependencyFaults(start, range) {
  const folders = new Set([start]);
  for (const folder of folders) {
    for (const name of Object.keys(manifestIn(folder).dependencies ?? {}))
      folders.add(installed(name, folder));
  }
  return [...folders]
    .map(manifestIn)
    .filter(({ engines }) => engines?.node && !semver.subset(range, engines.node))
    .map(({ name, version, engines }) => `${name}@${version} needs Node ${engines.node}`);
}

async function codeFaults(folder, version) {
  const rules = {
    "n/no-unsupported-features/es-builtins": ["error", { version }],
    "n/no-unsupported-features/es-syntax": ["error", { version }],
    "n/no-unsupported-features/node-builtins": [
      "error",
      { version, allowExperimental: true, ignores: OPTIONAL },
    ],
  };
  const { globals } = node.configs["flat/recommended-module"].languageOptions;
  const overrideConfig = { plugins: { n: node }, languageOptions: { globals }, rules };
  const linter = new ESLint({
    cwd: folder,
    overrideConfigFile: true,
    overrideConfig,
    allowInlineConfig: false,
  });
  const faults = [];
  for (const file of readdirSync(join(folder, "src"), { recursive: true })) {
    if (!file.endsWith(".ts") || file.endsWith(".d.ts")) continue;
    const source = readFileSync(join(folder, "src", file), "utf8");
    const [{ messages }] = await linter.lintText(
      transformSync(source, { loader: "ts", target: "es2023" }).code,
    );
    faults.push(...messages.map(({ message }) => `in src/${file}: ${message}`));
  }
  return faults;
}

const faults = [];
for (const folder of packageFolders().map((each) => join(root, each))) {
  const { name, engines } = manifestIn(folder);
  const found = [...dependencyFaults(folder, engines.node), ...(await codeFaults(folder, engines.node))];
  faults.push(...found.map((fault) => `${name} says ${engines.node}, but ${fault}`));
}
// An install from git is the command.
const [own, command] = [root, join(root, "apps", "cli")].map((folder) => manifestIn(folder).engines.node);
if (own !== command) faults.push(`the root package says ${own}, but the command says ${command}`);

for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
