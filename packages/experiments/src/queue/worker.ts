import { setMaxListeners } from "node:events";
import { openPlugin } from "@orebac/engine";
import type { Job, Worker } from "bullmq";
import { type Outcome, taskSchema } from "../run.js";
import { threadRunner } from "../thread-runner.js";
import { connect, listen, reconnecting } from "./connection.js";
import {
  BEATS,
  type Call,
  callChannel,
  callSchema,
  DEFAULT_BEAT_MS,
  everyBeat,
  type Reply,
  watchRedis,
} from "./protocol.js";
import { Stock } from "./stock.js";

/** A run that has lost more workers than this is likely what kills them, and fails. */
const MAX_LOSSES = 3;

export interface WorkerOptions {
  /** The only plugins that this worker will ever load. Their options come with each task. */
  readonly plugins?: readonly string[];
  readonly threads?: number;
  /** How often the worker looks at the queue, 1000 by default. Its other waits are multiples of this. */
  readonly beatMs?: number;
  readonly onRun?: (event: "started" | "finished" | "failed", key: string) => void;
  /** Told why it refuses an experiment's runs, and when Redis is gone. */
  readonly onWarning?: (message: string) => void;
}

/** One queue that is being served. */
interface Service {
  readonly call: Call;
  readonly worker: Worker;
  readonly abandoned: AbortController;
  absentBeats: number;
}

/** Serves runs from the queue. Mining is on other threads, so this one is free to show that the worker lives. */
export async function startWorker(
  url: string,
  { plugins = [], threads, beatMs = DEFAULT_BEAT_MS, onRun, onWarning }: WorkerOptions = {},
): Promise<{ close(): Promise<void> }> {
  for (const plugin of plugins) await openPlugin(plugin);
  const stock = new Stock(plugins);
  const { Queue, Worker } = await import("bullmq");
  const ended = new AbortController();
  const connection = await connect(url, beatMs, ended.signal);
  const runner = await threadRunner(threads);
  const services = new Map<string, Service>();
  const refused = new Set<string>();
  let isClosing = false;

  const send = ({ replyTo }: Call, reply: Reply): Promise<number> =>
    connection.publish(replyTo, JSON.stringify(reply));
  const isListening = async ({ replyTo }: Call): Promise<boolean> =>
    Number((await connection.pubsub("NUMSUB", replyTo))[1]) > 0;

  /** A job that ends with no outcome leaves the queue, and an experiment that still wants it sends it again. */
  const perform = async (call: Call, { name: key, data }: Job, signal: AbortSignal): Promise<void> => {
    if (!(await isListening(call))) return;
    onRun?.("started", key);
    const task = taskSchema.safeParse(data).data;
    const outcome: Outcome = task
      ? await runner.run({ key, task, plugins: stock.pluginsFor(call) }, signal)
      : { error: "the worker cannot read the task: is it of the same release?" };
    if (signal.aborted || stock.refusalOf(call) !== undefined) return;
    onRun?.(outcome.error === undefined ? "finished" : "failed", key);
    await send(call, { key, outcome });
  };

  const serve = (call: Call): void => {
    const abandoned = new AbortController();
    setMaxListeners(0, abandoned.signal);
    const worker = new Worker(call.queue, (job) => perform(call, job, abandoned.signal), {
      connection,
      concurrency: runner.capacity,
      lockDuration: BEATS.lock * beatMs,
      stalledInterval: 2 * beatMs,
      runRetryDelay: beatMs,
      maxStalledCount: MAX_LOSSES,
    }).on("error", reconnecting);
    services.set(call.queue, { call, worker, abandoned, absentBeats: 0 });
  };

  const leave = async ({ call, worker, abandoned }: Service): Promise<void> => {
    services.delete(call.queue);
    const closed = worker.close();
    abandoned.abort();
    await closed;
  };

  const remove = async (name: string): Promise<void> => {
    const queue = new Queue(name, { connection, skipMetasUpdate: true }).on("error", reconnecting);
    await queue.obliterate({ force: true }).finally(() => queue.close());
  };

  const answer = async (call: Call): Promise<void> => {
    const refusal = stock.refusalOf(call);
    const service = services.get(call.queue);
    if (refusal === undefined && !service && !isClosing) serve(call);
    if (refusal !== undefined && !refused.has(call.queue)) {
      refused.add(call.queue);
      onWarning?.(`this worker refuses an experiment's runs: ${refusal}`);
      if (service) await leave(service);
    }
    await send(call, { queue: call.queue, refusal });
  };

  const dropAbandoned = async (): Promise<void> => {
    for (const service of [...services.values()]) {
      service.absentBeats = (await isListening(service.call)) ? 0 : service.absentBeats + 1;
      if (service.absentBeats < BEATS.silence) continue;
      await leave(service);
      await remove(service.call.queue);
    }
  };

  const listener = await listen(connection, callChannel(connection), (message) => {
    const call = callSchema.safeParse(message).data;
    if (call) answer(call).catch(reconnecting);
  });
  const stop = everyBeat(beatMs, () => dropAbandoned().catch(reconnecting));
  const stopWatching = watchRedis(listener, beatMs, onWarning);

  return {
    async close(): Promise<void> {
      isClosing = true;
      // Without Redis, the runs in hand have nowhere to go.
      const isCutOff = connection.status !== "ready";
      await Promise.all([...services.values()].map(({ worker }) => worker.close(isCutOff)));
      stop();
      stopWatching();
      for (const { call, abandoned } of services.values()) {
        abandoned.abort();
        if (connection.status === "ready" && !(await isListening(call)))
          await remove(call.queue).catch(reconnecting);
      }
      await runner.close();
      // BullMQ may open its own connection again after it was closed, if Redis is gone.
      ended.abort();
      listener.disconnect();
      connection.disconnect();
    },
  };
}
