// All that a plugin imports. Each package adds its extension points to the types of `@orebac/plugin`, so this
// names them all, but for their types alone: none of them loads at run time.
import type { Plugin } from "@orebac/plugin";

export type * from "@orebac/evolutionary";
export type { Reader, SourceFile, Writer } from "@orebac/formats";
export type * from "@orebac/genetic-operators";
export type * from "@orebac/grammar-generator";
export type { DraftPolicy, Simplification } from "@orebac/greedy";
export type * from "@orebac/metrics";
export type * from "@orebac/model";
export type * from "@orebac/plugin";

/** Types a plugin's functions and returns it. A key that no contract has, such as `wieght`, does not compile. */
export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
