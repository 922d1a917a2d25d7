import { spawnSync } from "node:child_process";
import { constants } from "node:os";
import { delimiter, join } from "node:path";
import { root } from "./workspace.mjs";

const env = {
  ...process.env,
  PATH: [join(root, "node_modules", ".bin"), process.env.PATH].join(delimiter),
  TURBO_TELEMETRY_DISABLED: "1",
};

/** Keeps a preparatory step off standard input and output, which belong to the user's command. */
export const standardErrorOnly = ["ignore", 2, 2];

/** Runs a command in the root or `cwd`, and exits with its status if it fails. */
export function run(command, args, stdio = "inherit", cwd = root) {
  // On Windows, npx and the tools in node_modules/.bin are batch files, which only a shell starts.
  const shell = process.platform === "win32" && command !== process.execPath;
  const words = shell ? args.map((arg) => `"${arg.replaceAll('"', '""')}"`) : args;
  const { error, signal, status } = spawnSync(command, words, { cwd, env, shell, stdio });
  if (error) {
    console.error(`Could not run ${command}: ${error.message}`);
    process.exit(1);
  }
  if (signal) process.exit(128 + constants.signals[signal]);
  if (status !== 0) process.exit(status);
}
