import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";

/** Every file and folder that a page leads to by relative links, at any depth. Throws at a link that leads nowhere. */
export function linkedFrom(page, isFollowed = () => true) {
  const found = new Set([page]);
  for (const file of found) {
    if (!file.endsWith(".md") || !statSync(file).isFile()) continue;
    const prose = readFileSync(file, "utf8")
      .replace(/^```.*?^```/gms, "")
      .replace(/`[^`\n]*`/g, "");
    for (const [, link] of prose.matchAll(/\]\((?![a-z]+:)([^)#]+)[^)]*\)/g)) {
      if (!isFollowed(link)) continue;
      const target = resolve(dirname(file), link);
      if (!existsSync(target)) throw new Error(`${file} links to ${link}, which does not exist`);
      found.add(target);
    }
  }
  return [...found];
}

/** Where a package's README finds the manual once installed. Every package depends on the model, so it lies beside each. */
export const INSTALLED_MANUAL = "../model/manual/";
