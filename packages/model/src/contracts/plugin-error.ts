import { InputError, type Location } from "../input/diagnostic.js";

/** A fault in a plugin. Its message names the plugin. */
export class PluginError extends InputError {
  override readonly name: string = "PluginError";

  constructor(plugin: string, problem: string, cause?: unknown, at?: Location) {
    const detail = cause === undefined ? "" : `: ${cause instanceof Error ? cause.message : String(cause)}`;
    super(`plugin ${JSON.stringify(plugin)}: ${problem}${detail}`, at);
    this.cause = cause;
  }
}
