// What each of the command's aids to a quick start saves, on the Node that runs this: a copy without it is run in turn.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import module from "node:module";
import { join } from "node:path";
import { root } from "../scripts/workspace.mjs";
import { corpus, median, printTable, scratch } from "./measure.mjs";

const TURNS = 11;
const STUDY = "eWorkforce_10_5";

function edit(file, pattern, replacement) {
  const text = readFileSync(file, "utf8");
  const edited = text.replace(pattern, replacement);
  if (edited === text) throw new Error(`${file} no longer has ${pattern}`);
  writeFileSync(file, edited);
}

/** Node's own cache serves only modules, so each script becomes one. */
function useCompileCache(cli) {
  const dist = join(cli, "dist");
  for (const name of readdirSync(dist).filter((name) => name.endsWith(".script")))
    writeFileSync(join(dist, `${name}.cjs`), `module.exports = ${readFileSync(join(dist, name), "utf8")}`);
  const loader = join(cli, "bin/scripts.js");
  edit(loader, /^/, `require("node:module").enableCompileCache(${JSON.stringify(join(cli, "cache"))});`);
  edit(
    loader,
    /const source = readFileSync\(filename\);.*?\}\);/s,
    'const script = { runInThisContext: () => require(filename + ".cjs"), createCachedData: () => Buffer.of() };',
  );
}

function enterByEsModule(cli) {
  const entry = join(cli, "bin/orebac.js");
  edit(entry, /const (\{ load \}) = require\((.*)\)/, "import $1 from $2");
  cpSync(entry, join(cli, "bin/orebac.mjs"));
  return "orebac.mjs";
}

/** Each changes a copy of the command, and returns the name of its entry if that is another. */
const variants = {
  "as built": () => {},
  "no saved bytecode": (cli) => edit(join(cli, "bin/scripts.js"), /cachedData: .*/, ""),
  ...(module.enableCompileCache && { "Node's compile cache instead": useCompileCache }),
  "no V8 flags": (cli) => edit(join(cli, "bin/scripts.js"), "if (optimiseLater)", "if (false)"),
  "an ES module as entry": enterByEsModule,
};

/** The entry of a changed copy, whose bytecode is that of this Node. */
function copyOfCommand(change, index) {
  const checkout = join(scratch, `start-up-${index}`);
  const cli = join(checkout, "apps/cli");
  for (const name of ["bin", "dist", "scripts", "package.json"])
    cpSync(join(root, "apps/cli", name), join(cli, name), { recursive: true });
  for (const name of ["examples", "apps/cli/node_modules"])
    symlinkSync(join(root, name), join(checkout, name));
  const entry = change(cli) ?? "orebac.js";
  execFileSync(process.execPath, [join(cli, "scripts/warm-up.mjs")], { stdio: "pipe" });
  return join(cli, "bin", entry);
}

/** Only the parent can see what a process spends on ending, and Node does not tell it. Bash does. */
function cpuMilliseconds(args) {
  const timed = 'TIMEFORMAT="%3U %3S"; time "$@" >/dev/null 2>&1';
  const { status, stderr } = spawnSync("bash", ["-c", timed, "bash", process.execPath, ...args], {
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C" },
  });
  if (status !== 0) throw new Error(`node ${args.join(" ")} exited ${status}`);
  const [user, system] = stderr.split(" ").map(Number);
  return 1000 * (user + system);
}

export function startUp() {
  const study = corpus("case-studies", STUDY);
  if (!study) return;
  const entries = Object.values(variants).map(copyOfCommand);
  const inTurn = (...args) => {
    const turns = Array.from({ length: TURNS }, () =>
      entries.map((entry) => cpuMilliseconds([entry, ...args])),
    );
    return entries.map((_, index) => ({
      milliseconds: median(turns.map((turn) => turn[index])),
      // Within a turn, since the machine's speed drifts.
      ratio: median(turns.map((turn) => turn[index] / turn[0])),
    }));
  };
  const version = inTurn("--version");
  const mine = inTurn("mine", `${study}.abac_txt`, "--acl", `${study}.acl.csv`);
  printTable(
    Object.keys(variants).map((command, index) => ({
      command,
      "--version, CPU ms": version[index].milliseconds,
      "--version, ratio": version[index].ratio,
      "mine, CPU ms": mine[index].milliseconds,
      "mine, ratio": mine[index].ratio,
    })),
  );
}
