import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { counted, InputError } from "@orebac/model";
import type { Outcome, Runner, Task, Work } from "../run.js";
import { orebacVersion } from "../version.js";
import { Batch } from "./batch.js";
import { connect, listen, reconnecting } from "./connection.js";
import { BEATS, callChannel, DEFAULT_BEAT_MS, everyBeat, replySchema, watchRedis } from "./protocol.js";

/** Tasks carry their data, so only this many wait in Redis at once. */
const WINDOW = 256;

interface QueueOptions {
  readonly beatMs?: number;
  readonly onWarning?: (message: string) => void;
}

/** Runs tasks on whichever workers serve the Redis at `url` and have this version and the same plugins. */
export async function queueRunner(
  url: string,
  { beatMs = DEFAULT_BEAT_MS, onWarning }: QueueOptions,
): Promise<Runner> {
  const { Queue } = await import("bullmq");
  const connection = await connect(url, beatMs);
  const id = randomUUID();
  const replyTo = `orebac:replies:${id}`;
  const batches = new Map<string, Batch>();
  const standing = new Set<string>();
  /** Says a thing once for as long as it holds. */
  const report = (message: string, holds: boolean = true): void => {
    if (holds && !standing.has(message)) onWarning?.(message);
    if (holds) standing.add(message);
    else standing.delete(message);
  };

  const listener = await listen(connection, replyTo, (message) => {
    const reply = replySchema.safeParse(message).data;
    if (!reply) return;
    for (const batch of batches.values()) {
      if ("key" in reply) batch.finish(reply.key, reply.outcome);
      else if (reply.refusal !== undefined) report(`a worker refuses runs: ${reply.refusal}`);
      else if (reply.queue === batch.call.queue) batch.silentBeats = 0;
    }
  });

  /** By Redis's clock, which may not be ours. */
  const nextExpiry = async (): Promise<number> => {
    const [seconds, microseconds] = (await connection.time()).map(Number);
    return Math.ceil(seconds * 1000 + microseconds / 1000 + BEATS.expiry * beatMs);
  };
  const cannotQueue = (error: Error): string => `Redis does not take the runs: ${error.message}`;
  let expiry = await nextExpiry().catch((error: Error) => {
    listener.disconnect();
    connection.disconnect();
    throw new InputError(cannotQueue(error));
  });

  const keepUp = async (): Promise<void> => {
    expiry = await nextExpiry();
    let lost = 0;
    let isUnserved = false;
    for (const batch of batches.values()) {
      lost += await batch.renew(expiry);
      if (batch.size === 0) continue;
      await connection.publish(callChannel(connection), JSON.stringify(batch.call));
      if (++batch.silentBeats > BEATS.silence) isUnserved = true;
    }
    if (lost > 0) onWarning?.(`Redis lost ${counted(lost, "run")}; sent again`);
    report("no worker is there to take the remaining runs; waiting for one", isUnserved);
  };
  let isClosed = false;
  const stop = everyBeat(beatMs, () =>
    keepUp().catch((error: Error) => report(`${cannotQueue(error)}; trying again`, !isClosed)),
  );
  const stopWatching = watchRedis(listener, beatMs, onWarning);

  const batchFor = (plugins: Work["plugins"]): Batch => {
    const needs = plugins.map(({ name, digest }) => ({ name, digest }));
    const known = batches.get(JSON.stringify(needs));
    if (known) return known;
    const call = { queue: `orebac-${id}-${batches.size}`, replyTo, version: orebacVersion(), plugins: needs };
    const queue = new Queue<Task>(call.queue, { connection }).on("error", reconnecting);
    const batch = new Batch(call, queue, connection, expiry);
    batches.set(JSON.stringify(needs), batch);
    return batch;
  };

  return {
    capacity: WINDOW,
    run: ({ key, task, plugins }: Work): Promise<Outcome> =>
      batchFor(plugins)
        .run(key, task)
        .catch((error: Error) => {
          throw new InputError(cannotQueue(error));
        }),
    async close(): Promise<void> {
      isClosed = true;
      stop();
      stopWatching();
      listener.disconnect();
      // What cannot be removed now expires by itself.
      const removed = Promise.allSettled([...batches.values()].map((batch) => batch.remove()));
      await Promise.race([removed, sleep(BEATS.silence * beatMs, undefined, { ref: false })]);
      connection.disconnect();
    },
  };
}
