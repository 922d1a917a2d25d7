// Node takes longer to load and compile the command's modules than to mine a small input. So they become one
// script, which bin/scripts.js runs from saved bytecode. A module in it still runs only when it is imported.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const dependenciesIn = (folder) =>
  Object.keys(JSON.parse(readFileSync(`${folder}/package.json`, "utf8")).dependencies);
const plugins = dependenciesIn(".").filter((name) => name.startsWith("@orebac/plugin-"));

/** Files that are imported by name at run time, and must share the command's classes. */
const DOORS = {
  "experiment-thread": "../../packages/experiments/dist/experiment-thread.js",
  ...Object.fromEntries(plugins.map((name) => [name.split("/")[1], name])),
};
/** Entries of threads that need little of the command, and start sooner without it. */
const THREADS = {
  "watch-thread": "./src/watch/watch-thread.ts",
  "cover-thread": "../../packages/cover/dist/cover-thread.js",
};
/** Large libraries that few runs need. Each is a script of its own. */
const LARGE = /^(antlr4ng|zod|iconv-lite|@openfga\/syntax-transformer)$/;
/** These await at their top level, so they stay ES modules. */
const AWAITING = /^vega(-lite)?$/;

const common = {
  // These find files of their own at run time. The root package lists them too, for an install from git.
  // Vega asks for canvas and does without.
  external: [...dependenciesIn("../.."), "canvas"],
  bundle: true,
  platform: "node",
  target: "node20",
  logLevel: "warning",
};

/** Leaves the matching libraries out, under the path that `pathOf` gives, and notes their entries in `found`. */
function setAside(filter, pathOf, found) {
  const setup = (bundler) =>
    bundler.onResolve({ filter }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData) return undefined;
      const name = path.split("/").at(-1);
      found[name] = (await bundler.resolve(path, { kind, resolveDir, pluginData: true })).path;
      return { path: pathOf(name), external: true };
    });
  return { name: "set-aside", setup };
}

/** Decoding is then a copy. esbuild has escaped the strings and names, which leaves patterns and comments. */
const inAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** Writes one function expression, whose parameters bin/scripts.js supplies. */
async function writeScript(name, options) {
  const { outputFiles } = await build({
    ...common,
    ...options,
    format: "cjs",
    write: false,
    define: { "import.meta.url": "$url" },
  });
  // Code that comes from saved bytecode cannot call `import()` itself.
  const body = outputFiles[0].text.replace(/(?<![\w$.#"'`])import\(/g, () => "$import(");
  const head = '(function (module, exports, require, $import, $url) { "use strict";';
  writeFileSync(`dist/${name}.script`, inAscii(`${head}${body}})`));
}

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
cpSync("../../packages/formats/readings", "dist/readings", { recursive: true });

const [large, awaiting] = [{}, {}];
const importers = Object.entries({ main: "./src/main.ts", ...DOORS }).map(
  ([name, path]) => `exports["${name}"] = () => import("${path}");`,
);
await writeScript("command", {
  stdin: { contents: importers.join("\n"), resolveDir: "." },
  plugins: [
    setAside(LARGE, (name) => `script:${name}`, large),
    setAside(AWAITING, (name) => `../dist/${name}.js`, awaiting),
  ],
});
for (const name of Object.keys(DOORS)) {
  const door = `import { load } from "../bin/scripts.js";\nexport default (await load("command")["${name}"]()).default;\n`;
  writeFileSync(`dist/${name}.js`, door);
}
await Promise.all([
  ...Object.entries(large).map(([name, path]) => writeScript(name, { entryPoints: [path] })),
  build({
    ...common,
    entryPoints: { ...THREADS, ...awaiting },
    outdir: "dist",
    splitting: true,
    format: "esm",
    // The CommonJS dependencies require Node's own modules.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  }),
]);
execFileSync(process.execPath, ["scripts/warm-up.mjs"], { stdio: "pipe", encoding: "utf8" });
