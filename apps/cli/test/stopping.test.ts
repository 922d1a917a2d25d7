import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { expect, it, onTestFinished } from "vitest";
import { entry, repoPath, workspace } from "../../../test/support/cli.js";

const emr = repoPath("examples/emr.oral");

// A metric is called from inside the search, so this interrupts it at a known point. It then slows the search, so that the signal arrives in time.
const interrupter = (
  point,
  name,
  method,
  result,
) => `let sent; export default { name: "ctrl-c", ${point}: [{ name: "${name}", replaces: true, ${method}(_, { wsc }) {
  if (!sent) { sent = Date.now(); process.kill(process.pid, "SIGINT"); }
  if (Date.now() < sent + 1000) for (const end = Date.now() + 3; Date.now() < end; );
  return ${result};
} }] };`;

it.each([
  ["--time-limit", "0"],
  ["--plugin", "./ctrl-c.mjs"],
  ["--time-limit", "0", "--algorithm", "evolutionary"],
  ["--plugin", "./ctrl-c-fitness.mjs", "--algorithm", "evolutionary"],
])("%s %s ends the search with an exact policy, and says so", (...flags) => {
  const { run } = workspace({
    "ctrl-c.mjs": interrupter("policyQualities", "wsc", "cost", "wsc"),
    "ctrl-c-fitness.mjs": interrupter("fitnesses", "overlapping", "score", "[wsc]"),
  });
  expect(run("mine", emr, ...flags, "-o", "p.oral")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("stopped early"),
  });
  expect(run("verify", emr, "--policy", "p.oral").status).toBe(0);
});

/** A plugin that keeps the main thread busy for `ms` once `where` calls `block`, and says when. */
const blocker = (where, ms = 60_000) => `import { writeSync } from "node:fs";
const wait = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
let done; const block = () => { if (!done) { done = true; wait(600); writeSync(2, "blocked\\n"); wait(${ms}); } };
${where}`;
const IN_SEARCH = `export default { name: "slow", policyQualities: [{ name: "wsc", replaces: true, cost: (_, { wsc }) => (block(), wsc) }] };`;
const AT_START = `block(); export default { name: "slow" };`;
const IN_READER = `export default { name: "slow", readers: [{ name: "slow", extensions: [".slow"], read() { block(); throw new Error("no more"); } }] };`;

/** Runs the command, and sends Ctrl-C at each of the `cues` on standard error. */
async function started(folder, args, cues = []) {
  const child = spawn(process.execPath, [entry, ...args], { cwd: folder });
  onTestFinished(() => child.kill("SIGKILL"));
  let stderr = "";
  child.stderr.on("data", (chunk) => {
    stderr += chunk;
    if (cues.length > 0 && stderr.includes(cues[0]) && cues.shift()) child.kill("SIGINT");
  });
  const [status, signal] = await once(child, "close");
  return { status, signal, stderr };
}

it("hears both Ctrl-Cs while the search is busy: the first gives a policy, the second quits", async () => {
  const { folder, run } = workspace({
    "stuck.mjs": `await new Promise((go) => setTimeout(go, 500)); ${blocker(IN_SEARCH)}`,
    "slow.mjs": `await new Promise((go) => setTimeout(go, 500)); ${blocker(IN_SEARCH, 500)}`,
  });
  const [twice, single] = await Promise.all([
    started(
      folder,
      ["mine", emr, "--plugin", "./stuck.mjs", "-o", "none.oral"],
      ["blocked", "interrupt again"],
    ),
    started(folder, ["mine", emr, "--plugin", "./slow.mjs", "-o", "p.oral"], ["blocked"]),
  ]);
  expect(twice.signal).toBe("SIGINT");
  expect(single).toMatchObject({ status: 0, stderr: expect.stringContaining("stopped early") });
  expect(run("verify", emr, "--policy", "p.oral").status).toBe(0);
  expect(readdirSync(folder).sort()).toEqual(["p.oral", "slow.mjs", "stuck.mjs"]);
});

it("finishes a file that it has begun to write before Ctrl-C takes effect", () => {
  const { folder, run, read } = workspace({
    "ctrl-c.mjs": `import fs from "node:fs"; const { renameSync } = fs;
      fs.renameSync = (...names) => { process.kill(process.pid, "SIGINT"); renameSync(...names); };
      export default { name: "ctrl-c" };`,
  });
  expect(run("acl", emr, "--plugin", "./ctrl-c.mjs", "-o", "acl.csv").signal).toBe("SIGINT");
  expect(readdirSync(folder).sort()).toEqual(["acl.csv", "ctrl-c.mjs"]);
  expect(read("acl.csv")).toBe(run("acl", emr).stdout);
});

it("gives up, and says so, if there is no result when the time limit's margin has passed", async () => {
  const { folder } = workspace({ "start.mjs": blocker(AT_START) });
  const commands = [
    ["mine", "--algorithm", "greedy", "--plugin", "./start.mjs"],
    ["audit", "--plugin", "./start.mjs"],
    ["learn", "--log", "log.csv", "--plugin", "./start.mjs"],
  ];
  const ends = await Promise.all(
    commands.map((args) => started(folder, [...args, emr, "--time-limit", "0", "-o", "p.oral"])),
  );
  for (const end of ends)
    expect(end).toMatchObject({
      signal: "SIGTERM",
      stderr: expect.stringContaining("no checked result within"),
    });
  expect(readdirSync(folder)).not.toContain("p.oral");
});

it("takes a time limit for a miner that cannot stop early", () => {
  expect(workspace().run("mine", emr, "--algorithm", "greedy", "--time-limit", 60).status).toBe(0);
});

it("shows that a long read goes on, on a terminal only", async () => {
  const { folder } = workspace({
    "data.slow": "x",
    "piped.mjs": blocker(IN_READER, 1200),
    "terminal.mjs": `process.stderr.isTTY = true; ${blocker(IN_READER, 1200)}`,
  });
  const [piped, terminal] = await Promise.all(
    ["./piped.mjs", "./terminal.mjs"].map((plugin) =>
      started(folder, ["acl", "data.slow", "--plugin", plugin]),
    ),
  );
  expect(terminal.stderr).toMatch(/reading: \d+ s/);
  expect(piped.stderr).toMatch(/^blocked\n[^\r]*$/);
});
