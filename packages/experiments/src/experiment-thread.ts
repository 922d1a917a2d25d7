import { openPlugin, type PluginMaker } from "@orebac/engine";
import type { Plugin, PluginOptions } from "@orebac/plugin";
import { perform } from "./perform.js";
import type { Program } from "./program/program.js";
import type { Outcome, Task } from "./run.js";

/** The entry of a pool's threads. `plugins` and `program` come from this machine's command line or design, never from a task. */
export default async function runTask({
  task,
  plugins,
  program,
}: {
  task: Task;
  plugins: readonly string[];
  program?: Program;
}): Promise<Outcome> {
  const makers: PluginMaker[] = [];
  for (const plugin of plugins) makers.push(await openPlugin(plugin));
  const options = new Map(Object.entries(task.pluginOptions ?? {}));
  const needed = await Promise.all(task.plugins.map((name) => pluginCalled(name, options.get(name), makers)));
  return perform(task, needed, program);
}

/** A plugin tells its name only once it has its options, so each module is offered them. */
async function pluginCalled(
  name: string,
  options: PluginOptions | undefined,
  makers: readonly PluginMaker[],
): Promise<Plugin> {
  const refusals: string[] = [];
  for (const make of makers) {
    const plugin = await make(options).catch((error: Error) => void refusals.push(error.message));
    if (plugin?.name === name) return plugin;
  }
  const lack = `the worker lacks the plugin ${JSON.stringify(name)}: start it with --plugin`;
  throw new Error([lack, ...refusals].join("; "));
}
