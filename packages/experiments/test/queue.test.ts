import { once } from "node:events";
import { createServer } from "node:net";
import { describe, expect, it, onTestFinished } from "vitest";
import { workspace } from "../../../test/support/cli.js";
import { hasRedis, soon, startRedis } from "../../../test/support/redis.js";
import { digestOfPlugins } from "../src/plugin-digest.js";
import { connect } from "../src/queue/connection.js";
import { queueRunner } from "../src/queue/queue-runner.js";
import { Stock } from "../src/queue/stock.js";
import { startWorker } from "../src/queue/worker.js";
import { orebacVersion } from "../src/version.js";

const plugin = {
  "p.mjs": 'import { name } from "./lib/name.mjs"; export default { name };',
  "lib/name.mjs": 'export const name = "p";',
};
const needs = ({ path }) => [{ name: "p", module: path("p.mjs"), digest: digestOfPlugins([path("p.mjs")]) }];
const work = (key, plugins = []) => ({
  key,
  plugins,
  task: {
    source: { dataset: "emr", size: 4, seed: 1 },
    siblings: [],
    plugins: plugins.map(({ name }) => name),
  },
});

async function client(url) {
  const connection = await connect(url, 20);
  onTestFinished(() => connection.disconnect());
  return connection;
}

async function experiment(url, beatMs = 40) {
  const warnings = [];
  const runner = await queueRunner(url, { beatMs, onWarning: (message) => warnings.push(message) });
  onTestFinished(() => runner.close());
  return { ...runner, says: (text) => soon(() => warnings.join("\n")).toContain(text), warnings };
}

async function worker(url, plugins = []) {
  const runs = [];
  const { close } = await startWorker(url, {
    plugins,
    threads: 1,
    beatMs: 100,
    onRun: (event, key) => runs.push(`${event} ${key}`),
  });
  let closed: Promise<void> | undefined;
  const closeOnce = () => (closed ??= close());
  onTestFinished(closeOnce);
  return { runs, close: closeOnce };
}

describe.skipIf(!hasRedis)("the queue", () => {
  it("says when Redis or all workers are gone, and sends again what a restart lost", async () => {
    const redis = await startRedis();
    const { run, says, warnings } = await experiment(redis.url);
    const waiting = run(work("1"));
    await says("no worker is there");
    await redis.kill();
    await says("Redis does not answer");
    await redis.start();
    await says("Redis is back");
    await says("Redis lost 1 run; sent again");
    const only = await worker(redis.url);
    expect((await waiting).sizes.rules).toBe(6);

    await redis.kill();
    await redis.start();
    expect((await run(work("2"))).sizes.rules).toBe(6);

    await only.close();
    warnings.length = 0;
    run(work("3"));
    await says("no worker is there");
  });

  it("leaves a run to the worker whose plugin imports the same files", async () => {
    const redis = await startRedis();
    const old = workspace({ ...plugin, "lib/name.mjs": 'export const name = "p"; // older' });
    const { run, says, close } = await experiment(redis.url);
    const outcome = run(work("1", needs(workspace(plugin))));
    const differing = await worker(redis.url, [old.path("p.mjs")]);
    await says('a worker refuses runs: it lacks the plugin "p", or its copy differs');
    await says("no worker is there");
    const matching = await worker(redis.url, [workspace(plugin).path("p.mjs")]);
    expect((await outcome).sizes.rules).toBe(6);
    expect([differing.runs, matching.runs]).toEqual([[], ["started 1", "finished 1"]]);
    await close();
    const observer = await client(redis.url);
    await soon(() => observer.keys("*")).toEqual([]);
  });

  it("takes a password with %, and shows none in an error", async () => {
    const { port } = await startRedis("--requirepass", "50%secret");
    const at = (password, rest = "") => `redis://:${password}@127.0.0.1:${port}${rest}`;
    expect(await (await client(at("50%25secret", "/3"))).call("client", "info")).toContain(" db=3 ");
    for (const [url, message] of [
      [at("50%secret"), "write % as %25"],
      [at("wrong-secret"), "cannot reach Redis"],
      [at("50%25secret", "/99"), "cannot use database 99"],
      [at("50%25secret", "?db=99"), "cannot use database 99"],
      [at("50%25secret", "/one"), "a database's number"],
      [`redis://127.0.0.1:${port}/secret@127.0.0.1`, "/ as %2F"],
      [`redis://127.0.0.1:${port}?secret@127.0.0.1`, "? as %3F"],
    ]) {
      const error = await client(url).catch((thrown) => thrown);
      expect(error).toMatchObject({ name: "InputError", message: expect.stringContaining(message) });
      expect(error.message).not.toContain("secret");
    }
  });
});

it.each(["rediss", "REDISS", "Rediss"])(
  "opens %s:// with a TLS handshake, not the password",
  async (scheme) => {
    let first: Buffer | undefined;
    const server = createServer((socket) =>
      socket.once("data", (bytes) => {
        first = bytes;
        socket.destroy();
      }),
    ).listen(0, "127.0.0.1");
    onTestFinished(() => server.close());
    await once(server, "listening");
    await expect(client(`${scheme}://:secret@127.0.0.1:${server.address().port}`)).rejects.toThrow(
      "cannot reach",
    );
    expect([first[0], first.includes("secret")]).toEqual([0x16, false]);
  },
);

it("refuses another version of Orebac, and a plugin that was edited under the worker", () => {
  const space = workspace(plugin);
  const stock = new Stock([space.path("p.mjs")]);
  const call = { version: orebacVersion(), plugins: needs(space) };
  expect(stock.refusalOf(call)).toBeUndefined();
  expect(stock.refusalOf({ ...call, version: "0.0.1" })).toContain("the experiment is 0.0.1");
  space.write("lib/name.mjs", 'export const name = "q";');
  expect(stock.refusalOf(call)).toContain("restart it");
});
