// Copies the manual, with all that it links to, into @orebac/model while that is packed. `--remove` undoes it.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { INSTALLED_MANUAL, linkedFrom } from "./manual.mjs";
import { root } from "./workspace.mjs";

const manual = join(root, "packages", "model", "manual");
rmSync(manual, { recursive: true, force: true });

if (!process.argv.includes("--remove")) {
  for (const source of linkedFrom(join(root, "README.md"), (link) => !link.startsWith(INSTALLED_MANUAL))) {
    const copy = join(manual, relative(root, source));
    cpSync(source, copy, { recursive: true });
    // A package's README that the manual links to is now inside the manual.
    if (copy.endsWith(".md"))
      writeFileSync(copy, readFileSync(copy, "utf8").replaceAll(`](${INSTALLED_MANUAL}`, "](../../"));
  }
}
