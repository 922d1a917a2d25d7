import { spawnSync } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { entry, workspace } from "../../../test/support/cli.js";
import { freePort, hasRedis, soon, start, startRedis } from "../../../test/support/redis.js";

/** Its runs never end in a folder that has a file called `stuck`. */
const files = {
  "p.mjs": `import { existsSync } from "node:fs";
    export default { name: "p", simplifications: [{ name: "p", simplify() { while (existsSync("stuck")); } }] };`,
  "e.json": JSON.stringify({
    inputs: [{ dataset: "emr", sizes: [4] }],
    configurations: [{ algorithm: "greedy", plugins: ["./p.mjs"] }],
    models: 3,
    drift: 0,
  }),
};
const results = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => ({ ...JSON.parse(line), seconds: 0, cpuSeconds: 0 }))
    .sort((a, b) => a.key.localeCompare(b.key));
const orebac = ({ url }, { folder }, beatMs, ...args) =>
  start(process.execPath, [entry, ...args, "--queue", url, "--beat-ms", beatMs], folder);
const worker = (redis, space) => orebac(redis, space, 100, "worker", "--threads", 1, "--plugin", "p.mjs");
const keysOf = ({ port }) =>
  spawnSync("redis-cli", ["-p", port, "keys", "*"], { encoding: "utf8" }).stdout.trim();

it("says when Redis cannot be reached, or its address is misplaced, without its password", async () => {
  const url = `redis://:secret@127.0.0.1:${await freePort()}`;
  for (const [args, message] of [
    [["worker", "--queue", url], "cannot reach Redis"],
    [["experiment", "sizes", `--queu=${url}`], "unknown option"],
  ]) {
    const { status, stderr } = workspace().run(...args);
    expect([status, stderr, stderr.includes("secret")]).toEqual([2, expect.stringContaining(message), false]);
  }
});

describe.skipIf(!hasRedis)("the queue", () => {
  it("survives a worker killed in mid-run, and gives the threads' results", async () => {
    const redis = await startRedis();
    const home = workspace(files);
    const experiment = orebac(redis, home, 100, "experiment", "e.json", "-o", "queued");
    const doomed = worker(redis, workspace({ ...files, stuck: "" }));
    await doomed.says("started");
    doomed.child.kill("SIGKILL");
    const next = worker(redis, workspace(files));
    home.output("experiment", "e.json", "-o", "local", "--threads", 1);
    expect((await experiment.exit)[0]).toBe(0);
    next.child.kill("SIGTERM");
    expect((await next.exit)[0]).toBe(0);
    expect(results(home.read("queued/runs.jsonl"))).toEqual(results(home.read("local/runs.jsonl")));
  });

  it("drops the runs of an interrupted experiment, even the one in hand", async () => {
    const redis = await startRedis();
    const interrupted = orebac(redis, workspace(files), 100, "experiment", "e.json");
    const only = worker(redis, workspace({ ...files, stuck: "" }));
    await only.says("started");
    interrupted.child.kill("SIGINT");
    const sizes = JSON.stringify({ inputs: ["emr"], configurations: [], models: 1 });
    const next = orebac(redis, workspace({ "e.json": sizes }), 100, "experiment", "e.json");
    expect((await next.exit)[0]).toBe(0);
    await soon(() => keysOf(redis)).toBe("");
  });

  it("lets a worker end at one signal, although Redis is long gone", async () => {
    const redis = await startRedis();
    const only = orebac(redis, workspace(files), 1000, "worker", "--threads", 1, "--plugin", "p.mjs");
    expect((await orebac(redis, workspace(files), 100, "experiment", "e.json").exit)[0]).toBe(0);
    await redis.kill();
    await only.says("Redis does not answer");
    await setTimeout(1500);
    only.child.kill("SIGTERM");
    await soon(() => only.child.exitCode).toBe(0);
  });

  it("leaves nothing in Redis of a killed experiment, even with no worker to clear it", async () => {
    const redis = await startRedis();
    const killed = orebac(redis, workspace(files), 15, "experiment", "e.json");
    await killed.says("no worker is there");
    expect(keysOf(redis)).toContain(":run-");
    killed.child.kill("SIGKILL");
    await soon(() => keysOf(redis)).toBe("");
  });
});
