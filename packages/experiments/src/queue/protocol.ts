// An experiment has a BullMQ queue of its own for each set of plugins, and at every beat it calls for workers to
// serve them. Only the experiment knows what is still to do, so whatever Redis loses can be sent again.
import type { Redis } from "ioredis";
import { z } from "zod";
import type { Outcome } from "../run.js";

export const DEFAULT_BEAT_MS = 1000;

/** Every wait, in beats. */
export const BEATS = {
  /** After this much silence, Redis, the workers or an experiment count as gone. */
  silence: 5,
  /** A run whose worker has been silent this long goes to another. */
  lock: 8,
  /** Redis forgets the jobs that no experiment has asked it to keep for this long. */
  expiry: 60,
} as const;

/** Every release must be able to read a call, if only to refuse it. */
export const callSchema = z.object({
  queue: z.string().regex(/^orebac-[\w-]+$/),
  /** The channel for answers. The experiment lives for as long as it listens there. */
  replyTo: z.string().startsWith("orebac:"),
  version: z.string(),
  plugins: z.array(z.object({ name: z.string(), digest: z.string() })),
});
export type Call = z.infer<typeof callSchema>;

/** A worker's answer to a call, or the outcome of a run. */
export const replySchema = z.union([
  z.object({ key: z.string(), outcome: z.custom<Outcome>((value) => value instanceof Object) }),
  z.object({ queue: z.string(), refusal: z.string().optional() }),
]);
export type Reply = z.infer<typeof replySchema>;

/** Redis shares its channels among its databases, so the name parts them. */
export function callChannel({ options }: Redis): string {
  return `orebac:calls:${options.db ?? 0}`;
}

/** Does `work` at every beat, one at a time, until the result is called. */
export function everyBeat(beatMs: number, work: () => Promise<void>): () => void {
  let isBusy = false;
  const timer = setInterval(async () => {
    if (isBusy) return;
    isBusy = true;
    await work();
    isBusy = false;
  }, beatMs);
  return () => clearInterval(timer);
}

/** Says when Redis falls silent and when it is back, until the result is called. A busy connection would mislead. */
export function watchRedis(idle: Redis, beatMs: number, say?: (message: string) => void): () => void {
  let unanswered = 0;
  const answered = (): void => {
    if (unanswered > BEATS.silence) say?.("Redis is back");
    unanswered = 0;
  };
  const timer = setInterval(() => {
    if (unanswered === 0) idle.ping().then(answered, answered);
    if (unanswered++ === BEATS.silence) say?.("Redis does not answer; waiting for it to come back");
  }, beatMs);
  return () => {
    clearInterval(timer);
    // Closing the connection ends a ping that waits, which is no answer.
    unanswered = 0;
  };
}
