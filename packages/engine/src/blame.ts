import { InputError } from "@orebac/model";
import type { ResultCheck } from "./points.js";

/** A fault in a plugin. Its message names the plugin. */
export class PluginError extends InputError {
  override readonly name: string = "PluginError";

  constructor(plugin: string, problem: string, cause?: unknown) {
    const detail = cause === undefined ? "" : `: ${cause instanceof Error ? cause.message : String(cause)}`;
    super(`plugin ${JSON.stringify(plugin)}: ${problem}${detail}`);
    this.cause = cause;
  }
}

/** The contribution, with whatever its functions throw or wrongly return turned into an error that names the plugin. */
export function blamed<T extends object>(
  contribution: T,
  plugin: string,
  label: string,
  checks: Readonly<Record<string, ResultCheck>> = {},
): T {
  const blame = (error: unknown): never => {
    // A reader that rejects a file, or a miner that rejects the limits, blames the input.
    if (error instanceof InputError) throw error;
    throw new PluginError(plugin, `${label} threw`, error);
  };
  const guarded: Record<string, unknown> = {};
  for (let owner = contribution; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const key of Object.getOwnPropertyNames(owner)) {
      if (key in guarded) continue;
      const member: unknown = Reflect.get(contribution, key);
      if (typeof member !== "function") {
        const isForm = (key === "condition" || key === "constraint") && typeof member === "object" && member;
        guarded[key] = isForm ? blamed(member, plugin, label) : member;
        continue;
      }
      guarded[key] = (...args: unknown[]): unknown => {
        try {
          const result: unknown = member.apply(contribution, args);
          const fault = Object.hasOwn(checks, key) ? checks[key](result, args) : undefined;
          if (fault) throw new PluginError(plugin, `${label} returned ${fault}`);
          return result instanceof Promise ? result.catch(blame) : result;
        } catch (error) {
          return blame(error);
        }
      };
    }
  }
  return guarded as T;
}
