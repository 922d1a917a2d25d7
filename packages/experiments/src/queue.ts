import { openPlugin } from "@orebac/engine";
import { InputError } from "@orebac/model";
import type { Redis } from "ioredis";
import { type Outcome, type Runner, type Task, taskSchema } from "./run.js";
import { threadRunner } from "./thread-runner.js";

/** The name changes with the shape of a task, so that workers of another release never see one. */
const QUEUE = "orebac-runs-1";
/** Tasks carry their data, so only this many wait in Redis at once. */
const WINDOW = 256;
/** A run whose worker has been silent for `lockDuration` ms goes to another; after three such losses it fails. */
const LIVENESS = { lockDuration: 8000, stalledInterval: 2000, maxStalledCount: 3 };

/** Runs tasks on whichever workers serve the Redis at `url`. */
export async function queueRunner(url: string): Promise<Runner> {
  const { Queue, QueueEvents } = await import("bullmq");
  const connection = await connect(url);
  const queue = new Queue<Task, Outcome>(QUEUE, { connection });
  const events = new QueueEvents(QUEUE, { connection });
  queue.setMaxListeners(2 * WINDOW).on("error", reconnecting);
  events.setMaxListeners(2 * WINDOW).on("error", reconnecting);
  await events.waitUntilReady();
  return {
    capacity: WINDOW,
    async run(task: Task, key: string): Promise<Outcome> {
      // The key as the id makes a resumed experiment find the jobs that it left, finished or not.
      const job = await queue.add("run", task, { jobId: key });
      const outcome = await job.waitUntilFinished(events).catch((error: Error) => ({ error: error.message }));
      await job.remove();
      return outcome;
    },
    async close(): Promise<void> {
      await Promise.all([queue.close(), events.close()]);
      connection.disconnect();
    },
  };
}

export interface WorkerOptions {
  /** The only plugins that this worker will ever load. Their options come with each task. */
  readonly plugins?: readonly string[];
  readonly threads?: number;
  readonly onRun?: (event: "started" | "finished" | "failed", key: string) => void;
}

/** Serves runs from the queue. Mining is on other threads, so this one is free to show that the worker lives. */
export async function startWorker(
  url: string,
  { plugins = [], threads, onRun }: WorkerOptions = {},
): Promise<{ close(): Promise<void> }> {
  for (const plugin of plugins) await openPlugin(plugin);
  const { Worker } = await import("bullmq");
  const connection = await connect(url);
  const runner = await threadRunner(threads);
  const worker = new Worker<unknown, Outcome>(
    QUEUE,
    async ({ data, id = "" }) => {
      onRun?.("started", id);
      const task = taskSchema.safeParse(data);
      const outcome: Outcome = task.success
        ? await runner.run(task.data, id, plugins)
        : { error: "the worker cannot read the task: is it of the same release?" };
      onRun?.(outcome.error === undefined ? "finished" : "failed", id);
      return outcome;
    },
    { connection, concurrency: runner.capacity, ...LIVENESS },
  );
  await worker.on("error", reconnecting).waitUntilReady();
  return {
    async close(): Promise<void> {
      await worker.close();
      await runner.close();
      connection.disconnect();
    },
  };
}

/** A connection that was once open is retried for as long as it takes, so its errors need no action. */
function reconnecting(): void {}

async function connect(url: string): Promise<Redis> {
  const address = URL.canParse(url) ? new URL(url) : undefined;
  if (!address?.host || !/^rediss?:$/.test(address.protocol))
    throw new InputError("the queue's address must be redis://HOST:PORT or rediss://HOST:PORT");
  const { Redis } = await import("ioredis");
  let wasOpen = false;
  let fault: Error | undefined;
  const connection = new Redis(url, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => (wasOpen ? 1000 : null),
  });
  connection.on("error", (error: Error) => {
    fault ??= error;
  });
  await connection.connect().catch((error: Error) => {
    // The host alone, since the address may hold a password.
    throw new InputError(`cannot reach Redis at ${address.host}: ${(fault ?? error).message}`);
  });
  wasOpen = true;
  return connection;
}
