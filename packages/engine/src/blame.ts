import { type Author, blamingGetters, type Contract, checkMembers, guarded } from "@orebac/model/contracts";
import type { PointName } from "@orebac/plugin";
import { fileOf, placeInSource } from "./plugin-source.js";
import { points } from "./points.js";

export { PluginError } from "@orebac/model/contracts";

/** Where a contribution comes from. */
export interface Origin {
  readonly point: PointName;
  readonly name: string;
  readonly plugin: string;
  /** The plugin's module, if it was loaded from one. */
  readonly file?: string;
}

export function authorOf({ point, name, plugin, file }: Origin): Author {
  return {
    plugin,
    label: `${point}:${name}`,
    locate: (culprit, thrown) => placeInSource(file, { name, culprit, thrown }),
  };
}

/** Runs code that reads the plugin's members, and names the plugin if one of them throws. */
export function readingPlugin<T>(
  plugin: { readonly name?: unknown },
  read: () => T,
  file: string | undefined = fileOf(plugin),
): T {
  const called = (name: string): Author => ({
    plugin: name,
    label: "it",
    locate: (_, thrown) => placeInSource(file, { thrown }),
  });
  const name = blamingGetters(called(file ?? "unnamed"), () => String(plugin.name));
  return blamingGetters(called(name), read);
}

/** @throws PluginError if the contribution, or the factory for one, has a member missing, misspelt or ill-typed. */
export function checkContribution(contribution: object, origin: Origin): void {
  const author = authorOf(origin);
  blamingGetters(author, () => {
    const isFactory = typeof Reflect.get(contribution, "create") === "function";
    checkMembers(contribution, isFactory ? factoryContract(origin) : points[origin.point], author);
  });
}

/** The contribution, with whatever its functions throw or wrongly return turned into an error that names the plugin. */
export function blamed<T extends object>(contribution: T, origin: Origin): T {
  return guarded(contribution, points[origin.point], authorOf(origin));
}

/** The same for a factory. */
export function blamedFactory<T extends object>(factory: T, origin: Origin): T {
  return guarded(factory, factoryContract(origin), authorOf(origin));
}

function factoryContract({ point }: Origin): Contract {
  return {
    methods: ["create"],
    members: points[point].members,
    checks: { create: (made) => (typeof made === "object" && made !== null ? undefined : "no contribution") },
  };
}
