import { once } from "node:events";
import { Command } from "commander";
import { locatePlugin, moduleOf } from "../bundled-plugins.js";
import { configure } from "../job.js";
import { beatOption, type Flags, threadsOption } from "../options.js";
import { tell, warn } from "../output.js";
import { collect } from "../values.js";

export function workerCommand(): Command {
  return new Command("worker")
    .description("Make the runs of experiments that use a queue, until stopped.")
    .requiredOption("--queue <url>", "the Redis: redis://HOST:PORT")
    .addOption(threadsOption())
    .addOption(beatOption())
    .option("--plugin <module>", "a plugin that runs may use (repeatable)", collect)
    .option("--config <file>", "take further plugins from this file")
    .addHelpText(
      "after",
      "\nExample:\n  orebac worker --queue redis://localhost:6379 --plugin ./my-mutation.mjs",
    )
    .action(async (flags: Flags & { readonly queue: string; readonly beatMs?: number }): Promise<void> => {
      const { startWorker } = await import("@orebac/experiments");
      // A file that merely lies in this folder is not on the command line.
      const plugins = flags.config
        ? (await configure(flags)).config.plugins.map(moduleOf)
        : flags.plugin?.map((name) => locatePlugin(name));
      const worker = await startWorker(flags.queue, {
        plugins,
        threads: flags.threads,
        beatMs: flags.beatMs,
        onWarning: (message) => warn([{ message }]),
        onRun: (event, key) => tell(`${event} ${key}`),
      });
      tell("waiting for runs");
      const stopped = new AbortController();
      await Promise.race(["SIGINT", "SIGTERM"].map((signal) => once(process, signal, stopped)));
      stopped.abort();
      tell("finishing the runs in hand; interrupt again to leave them to other workers");
      await worker.close();
    });
}
