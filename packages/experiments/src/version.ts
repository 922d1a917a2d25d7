import { readFileSync } from "node:fs";

/** Of this package or, in the bundle, of the command. They are released together. */
export function orebacVersion(): string {
  return JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version;
}
