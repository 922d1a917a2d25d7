import { quote } from "@orebac/model";

/** What `mine`, `audit` and `learn` take, apart from functions to call back. */
const RUN_OPTIONS: readonly string[] = ["signal", "keep", "rules", "accepted", "wrongGrantCost"];

/**
 * No compiler tells a JavaScript program that `engine.mine(acl, { algorithm })` runs the default miner. This warns and
 * does not refuse, since released programs that do so must keep running.
 */
export function warnOfSettingsIn(options: object, method: string): void {
  const strays = Object.entries(options)
    .filter(
      ([key, value]) => value !== undefined && typeof value !== "function" && !RUN_OPTIONS.includes(key),
    )
    .map(([key]) => quote(key));
  if (strays.length > 0)
    process.emitWarning(
      `engine.${method} does not take ${strays.join(", ")}: give settings to Engine.create`,
    );
}
