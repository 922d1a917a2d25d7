import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "vitest";

const root = process.env.OREBAC_CORPUS;
const present = Boolean(root && existsSync(root));

export const corpusPath = (...parts) => join(root, ...parts);

/** A suite over the published data; without it, one skipped test that says why. */
export function describeCorpus(title, body) {
  if (present) return describe(title, body);
  console.warn(`skipped "${title}": set OREBAC_CORPUS to the folder of published data`);
  return describe(title, () => it.skip("needs OREBAC_CORPUS"));
}

/** The case studies' paths, without their endings. */
export function caseStudies() {
  return readdirSync(corpusPath("case-studies"))
    .filter((name) => name.endsWith(".acl.csv"))
    .map((name) => corpusPath("case-studies", name.replace(".acl.csv", "")));
}
