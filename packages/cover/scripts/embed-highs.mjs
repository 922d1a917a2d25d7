// The loader in `highs` imports Node's modules and fetches a file beside itself, so a bundler cannot take it as it
// is. This writes one module for browsers: the loader without its branches for Node, and the compressed WebAssembly.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const folder = fileURLToPath(new URL("..", import.meta.url));
const wasm = createRequire(import.meta.url).resolve("highs/runtime");
const licence = readFileSync(join(dirname(wasm), "..", "LICENSE"), "utf8");

const contents = `
import load from "highs";

export async function loadHighs() {
  const packed = Uint8Array.from(atob("${gzipSync(readFileSync(wasm)).toString("base64")}"), (c) => c.charCodeAt(0));
  const bytes = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  const module = await WebAssembly.compile(await new Response(bytes).arrayBuffer());
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports, done) => void WebAssembly.instantiate(module, imports).then(done).catch(reject);
    load({ instantiateWasm }).then(resolve, reject);
  });
}`;

const withoutNode = {
  name: "without-node",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace: "absent" }));
    bundler.onLoad({ filter: /./, namespace: "absent" }, () => ({ contents: "" }));
  },
};

await build({
  stdin: { contents, resolveDir: folder },
  outfile: join(folder, "dist", "choosing", "highs-embedded.js"),
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2023",
  define: { "globalThis.process": "undefined", "import.meta.url": '""' },
  plugins: [withoutNode],
  banner: { js: `/*! HiGHS, as compiled by the package "highs".\n\n${licence}*/` },
  logLevel: "warning",
});
