// All that a plugin imports. Each package adds its extension points to the types of `@orebac/plugin`, so this
// names them all, but for their types alone: none of them loads at run time.
import "reflect-metadata";
import type { Class, Plugin, PluginDefinition, Token } from "@orebac/plugin";
import * as tsyringe from "tsyringe";
import { withFactories } from "./with-factories.js";

export type * from "@orebac/evolutionary";
export type { LogReading, Reader, SourceFile, Writer } from "@orebac/formats";
export type * from "@orebac/genetic-operators";
export type * from "@orebac/grammar-generator";
export type { DraftPolicy, Simplification } from "@orebac/greedy";
export type * from "@orebac/metrics";
export type * from "@orebac/model";
export type * from "@orebac/plugin";
export { tokens } from "./tokens.js";

// These are tsyringe's own, typed here so that a plugin compiles without that package.

/** Marks a class whose constructor's parameters the run's container supplies. */
export const injectable: () => (target: Class<unknown>) => void = tsyringe.injectable;

/** Names what a constructor's parameter receives. */
export const inject: (token: Token, options?: { isOptional?: boolean }) => ParameterDecorator =
  tsyringe.inject;

/** Types a plugin's functions. A key that no contract has, such as `wieght`, does not compile. */
export function definePlugin(plugin: PluginDefinition): Plugin {
  return withFactories(plugin);
}
