import type { Queue } from "bullmq";
import type { Redis } from "ioredis";
import type { Outcome, Task } from "../run.js";
import type { Call } from "./protocol.js";

/** What BullMQ keeps for a queue beside its jobs, and does not expire by itself. */
const QUEUE_KEYS = ["wait", "active", "failed", "stalled", "marker", "meta", "id", "events"];

/** The unfinished runs of one experiment that need the same plugins, and the queue that offers them. */
export class Batch {
  readonly call: Call;
  /** Since a worker last said that it serves this queue. */
  silentBeats = 0;
  readonly #queue: Queue<Task>;
  readonly #connection: Redis;
  readonly #unfinished = new Map<string, { task: Task; finish: (outcome: Outcome) => void }>();
  /** One time for all keys, so that Redis never holds half a queue. */
  #expiry: number;

  constructor(call: Call, queue: Queue<Task>, connection: Redis, expiry: number) {
    this.call = call;
    this.#queue = queue;
    this.#connection = connection;
    this.#expiry = expiry;
  }

  get size(): number {
    return this.#unfinished.size;
  }

  run(key: string, task: Task): Promise<Outcome> {
    return new Promise((finish, fail) => {
      this.#unfinished.set(key, { task, finish });
      this.#send(key).catch(fail);
    });
  }

  /** A run that was sent again may finish twice; the first outcome counts. */
  finish(key: string, outcome: Outcome): void {
    this.#unfinished.get(key)?.finish(outcome);
    this.#unfinished.delete(key);
  }

  /** Has Redis keep the queue until `expiry`, and sends again the jobs that it no longer has. @returns How many. */
  async renew(expiry: number): Promise<number> {
    this.#expiry = expiry;
    const keys = [...this.#unfinished.keys()];
    const found = await this.#expire(keys);
    for (const job of await this.#queue.getFailed()) {
      this.finish(job.name, { error: `no worker could finish the run: ${job.failedReason}` });
      await job.remove();
    }
    const lost = keys.filter((key, i) => !found[i] && this.#unfinished.has(key));
    await Promise.all(lost.map((key) => this.#send(key)));
    return lost.length;
  }

  remove(): Promise<void> {
    return this.#queue.obliterate({ force: true });
  }

  async #send(key: string): Promise<void> {
    const run = this.#unfinished.get(key);
    if (!run) return;
    await this.#queue.add(key, run.task, { jobId: jobIdOf(key), removeOnComplete: true });
    await this.#expire([key]);
  }

  /** @returns For each run, whether Redis has its job. */
  async #expire(keys: readonly string[]): Promise<boolean[]> {
    const together = this.#connection.multi();
    for (const name of [...keys.map(jobIdOf), ...QUEUE_KEYS])
      together.pexpireat(this.#queue.toKey(name), this.#expiry);
    return ((await together.exec()) ?? []).map(([, found]) => found === 1);
  }
}

/** BullMQ refuses an id that is all digits, as a key may be. */
const jobIdOf = (key: string): string => `run-${key}`;
