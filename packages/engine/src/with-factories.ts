import { PluginError } from "@orebac/model/contracts";
import type { Class, Injector, Plugin, PluginDefinition } from "@orebac/plugin";

/** The plugin with each `useClass` as a factory, so that there is one way to make a contribution. */
export function withFactories(plugin: PluginDefinition): Plugin {
  const lists = Object.entries(plugin as object).filter(
    ([key, list]) => key !== "provides" && Array.isArray(list) && list.some(hasClass),
  );
  if (lists.length === 0) return plugin as Plugin;
  const asFactory = (contribution: object): object => {
    if (!hasClass(contribution)) return contribution;
    const { useClass, ...rest } = contribution as { useClass?: unknown };
    if (typeof useClass !== "function")
      throw new PluginError(plugin.name, 'list a class as { name: "mine", useClass: Mine }');
    return { ...rest, create: (services: Injector) => services.construct(useClass as Class<object>) };
  };
  const converted = Object.fromEntries(lists.map(([point, list]) => [point, list.map(asFactory)]));
  return { ...plugin, ...converted } as Plugin;
}

function hasClass(contribution: unknown): boolean {
  return typeof contribution === "function" || "useClass" in Object(contribution);
}
