// Runs the bundle's scripts, with the bytecode that the build saved. Compiling takes longer than mining a small input.
const { readFileSync, writeFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { setFlagsFromString } = require("node:v8");
const { Script } = require("node:vm");
const { crc32 } = require("node:zlib");

/** These versions of Node optimise so eagerly that a short run spends more on that than on its own work. */
const OPTIMISE_LATER = { 20: "--interrupt-budget=400000", 22: "--invocation-count-for-turbofan=12000" };
const optimiseLater = OPTIMISE_LATER[Number.parseInt(process.versions.node, 10)];

// Bytecode is valid only under the flags that it was made with, so this comes first.
if (optimiseLater) {
  // Node's own modules have bytecode too, made under the default flags.
  for (const name of ["child_process", "os", "perf_hooks", "timers/promises", "tty", "worker_threads"])
    require(`node:${name}`);
  setFlagsFromString(
    `${optimiseLater} --no-baseline-batch-compilation --max-inlined-bytecode-size-cumulative=200`,
  );
}

/** How one script names another. */
const SCHEME = "script:";
const SEAL_BYTES = 4;
const loaded = new Map();

const fileOf = (name, ending) => join(__dirname, "..", "dist", name + ending);

/** V8 compares only the length of the source, and would run stale or damaged bytecode. */
const seal = (source, bytecode) => crc32(bytecode, crc32(source, crc32(process.version + process.arch)));

function savedBytecode(name, source) {
  try {
    const saved = readFileSync(fileOf(name, ".bytecode"));
    const bytecode = saved.subarray(SEAL_BYTES);
    return saved.readUInt32LE() === seal(source, bytecode) ? bytecode : undefined;
  } catch {
    // Without it, the script is compiled as any other.
    return undefined;
  }
}

/** The exports of a script in `dist`, which runs once per thread. */
function load(name) {
  if (!loaded.has(name)) {
    const filename = fileOf(name, ".script");
    const source = readFileSync(filename);
    const script = new Script(source.toString("latin1"), {
      // The bytecode keeps this name, so a path here would be that of the build in every user's stack traces.
      filename: `orebac:${name}`,
      cachedData: savedBytecode(name, source),
    });
    const module = { exports: {} };
    loaded.set(name, { script, module });
    const requireModule = createRequire(filename);
    const requireAny = (id) => (id.startsWith(SCHEME) ? load(id.slice(SCHEME.length)) : requireModule(id));
    const importAny = async (id) =>
      id.startsWith(SCHEME) ? { ...requireAny(id), default: requireAny(id) } : import(id);
    script.runInThisContext()(module, module.exports, requireAny, importAny, pathToFileURL(filename).href);
  }
  return loaded.get(name).module.exports;
}

/** For the build: saves the bytecode of every function that has run so far. */
function saveBytecode() {
  for (const [name, { script }] of loaded) {
    const bytecode = script.createCachedData();
    const header = Buffer.alloc(SEAL_BYTES);
    header.writeUInt32LE(seal(readFileSync(fileOf(name, ".script")), bytecode));
    writeFileSync(fileOf(name, ".bytecode"), Buffer.concat([header, bytecode]));
  }
}

module.exports = { load, saveBytecode };
