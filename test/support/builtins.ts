import { syncBuiltinESMExports } from "node:module";
import { onTestFinished } from "vitest";

/** Replaces a function of one of Node's modules for all that import it, until the test ends or calls the result. */
export function replaceBuiltin(module, name, replacement) {
  const original = module[name];
  const set = (value) => {
    module[name] = value;
    syncBuiltinESMExports();
  };
  const restore = () => set(original);
  set(replacement);
  onTestFinished(restore);
  return restore;
}
