import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { expect, onTestFinished } from "vitest";

export const hasRedis = spawnSync("redis-server", ["--version"]).status === 0;
if (!hasRedis) console.warn('skipped "the queue": redis-server is not installed');

export const soon = (look) => expect.poll(look, { timeout: 30_000, interval: 20 });

/** Starts a process that ends with the test. */
export function start(file, args, cwd) {
  const child = spawn(file, args.map(String), { cwd });
  onTestFinished(() => child.kill("SIGKILL"));
  let said = "";
  for (const stream of [child.stdout, child.stderr])
    stream.on("data", (text) => {
      said += text;
    });
  return { child, exit: once(child, "exit"), says: (text) => soon(() => said).toContain(text) };
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A redis-server on a free local port, which saves nothing. */
export async function startRedis(...args) {
  const port = await freePort();
  let server: ReturnType<typeof start>;
  const redis = {
    port,
    url: `redis://127.0.0.1:${port}`,
    async start() {
      const flags = ["--port", port, "--bind", "127.0.0.1", "--save", "", "--dbfilename", `none-${port}.rdb`];
      server = start("redis-server", [...flags, ...args], tmpdir());
      await server.says("Ready to accept");
    },
    async kill() {
      server.child.kill("SIGKILL");
      await server.exit;
    },
  };
  await redis.start();
  return redis;
}
