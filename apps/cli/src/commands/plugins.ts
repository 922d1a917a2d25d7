import { Engine, extensionPoints, type Registration } from "@orebac/engine";
import type { Command } from "commander";
import { bundledExporters } from "../bundled-plugins.js";
import { configure } from "../job.js";
import { command, type Flags, withOperatorOptions } from "../options.js";
import { emit } from "../output.js";

export function pluginsCommand(): Command {
  return withOperatorOptions(
    command(
      "plugins",
      "List each extension point, what is registered there and where it came from.",
      "--plugin ./my-mutation.mjs",
    ),
  ).action(async (flags: Flags): Promise<void> => {
    const { config, files } = await configure(flags);
    const plugins = [...(await bundledExporters()), ...config.plugins];
    const registrations = (await Engine.create({ ...config, plugins })).registrations();
    const width = Math.max(...registrations.map(({ name }) => name.length));
    const lines = extensionPoints().flatMap(({ name: point, purpose }) => {
      const entries = registrations.filter((entry) => entry.point === point);
      const rows = entries.map((entry) => `  ${entry.name.padEnd(width)}  ${describe(entry)}`);
      return [`${point}: ${purpose}`, ...(rows.length > 0 ? rows : ["  (none)"])];
    });
    await emit(`${lines.join("\n")}\n`, flags.output, files);
  });
}

function describe({ plugin, enabled, chosen, weight }: Registration): string {
  const weighs = enabled && weight !== undefined && `weight ${Number(weight.toPrecision(3))}`;
  return [plugin, !enabled && "disabled", chosen && "in use", weighs].filter(Boolean).join(", ");
}
