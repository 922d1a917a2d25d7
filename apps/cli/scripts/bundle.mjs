// Node takes longer to load a hundred small modules than to mine a small input, so the command is bundled.
// What a command imports on demand stays in a chunk of its own.
import { readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const plugins = Object.keys(dependencies).filter((name) => name.startsWith("@orebac/plugin-"));

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: {
    main: "src/main.ts",
    "cover-thread": "../../packages/cover/dist/cover-thread.js",
    "experiment-thread": "../../packages/experiments/dist/experiment-thread.js",
    ...Object.fromEntries(plugins.map((name) => [name.split("/")[1], name])),
  },
  // These find files of their own at run time. The root package lists them too, for an install from git.
  // Vega asks for canvas and does without.
  external: [...Object.keys(JSON.parse(readFileSync("../../package.json", "utf8")).dependencies), "canvas"],
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "warning",
  // The CommonJS dependencies require Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
});
