import { createHash } from "node:crypto";
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { findPlugin } from "@orebac/engine";

/** A pattern serves JavaScript, CommonJS and TypeScript alike. A match in a comment only adds a file. */
const RELATIVE_IMPORT = /\b(?:from|import|require|URL)\s*\(?\s*(["'`])(\.\.?(?:\/.*?)?)\1/g;
const ENDINGS = ["js", "mjs", "cjs", "ts", "mts", "cts", "json"];

/** Of the plugins' files and all that they import by relative paths, wherever those lie and whatever their names. */
export function digestOfPlugins(modules: readonly string[]): string {
  const digest = createHash("sha256");
  for (const module of modules) {
    const main = findPlugin(module);
    // The loop reaches the files that it adds.
    const files = new Set(main !== undefined && existsSync(main) ? [main] : []);
    for (const file of files) {
      const content = readFileSync(file);
      digest.update(content);
      for (const [, , path] of content.toString().matchAll(RELATIVE_IMPORT)) {
        const imported = fileAt(resolve(dirname(file), path));
        if (imported !== undefined) files.add(realpathSync(imported));
      }
    }
  }
  return digest.digest("hex");
}

/** An import may leave out its ending or `index`, and TypeScript's may say `.js` for `.ts`. */
function fileAt(path: string): string | undefined {
  return [
    path,
    path.replace(/js$/, "ts"),
    ...[path, resolve(path, "index")].flatMap((stem) => ENDINGS.map((ending) => `${stem}.${ending}`)),
  ].find((file) => existsSync(file) && statSync(file).isFile());
}
