import { loadPlugin } from "@orebac/engine";
import { perform } from "./perform.js";
import type { Outcome, Task } from "./run.js";

/** The entry of a pool's threads. `plugins` come from this machine's command line or design, never from a task. */
export default async function runTask({
  task,
  plugins,
}: {
  task: Task;
  plugins: readonly string[];
}): Promise<Outcome> {
  const loaded = await Promise.all(plugins.map((plugin) => loadPlugin(plugin)));
  const needed = task.plugins.map((name) => {
    const plugin = loaded.find((each) => each.name === name);
    if (!plugin)
      throw new Error(`the worker lacks the plugin ${JSON.stringify(name)}: start it with --plugin`);
    return plugin;
  });
  return perform(task, needed);
}
