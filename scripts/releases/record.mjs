// Records what a release offers, for test/releases.test.ts to hold every later commit against.
// Usage: node scripts/releases/record.mjs BUILT_CHECKOUT NAME
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { root } from "../workspace.mjs";
import { flagsByCommand } from "./commands.mjs";
import { recordTypes } from "./types.mjs";

const [checkout, name] = process.argv.slice(2);
if (!name) {
  console.error("Usage: node scripts/releases/record.mjs BUILT_CHECKOUT NAME");
  process.exit(2);
}
const folder = join(root, "test", "releases", name, "generated");
const { declarations, program } = recordTypes(resolve(checkout));
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, "released.d.ts"), declarations);
writeFileSync(join(folder, "every-export.ts"), program);
writeFileSync(join(folder, "commands.json"), `${JSON.stringify(await flagsByCommand(checkout), null, 1)}\n`);
