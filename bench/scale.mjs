// The cover miner on the multi-tenant dataset, from files to a checked policy.
import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { orebac, printTable, scratch, target } from "./measure.mjs";

/** The files of a dataset, with the rules apart from the objects. */
export function tenantFiles(tenants, furtherRules = "") {
  const [whole, objects, acl] = ["whole.abac_txt", "objects.abac_txt", "acl.csv"].map((name) =>
    join(scratch, `${tenants}-${name}`),
  );
  orebac("generate", "multi-tenant", "--size", tenants, "-o", whole);
  appendFileSync(whole, furtherRules);
  orebac("acl", whole, "-o", acl);
  writeFileSync(objects, readFileSync(whole, "utf8").replace(/^rule\(.*$/gm, ""));
  return { whole, objects, acl };
}

/** A rule that gives each user some 360 more grants, and adds no object. */
const TENANT_WIDE =
  "rule(User; ; Document; ; team.tenant.id = project.team.tenant.id; {download, list, preview, print})\n";

/** A row for each format that the objects are mined from. */
function mined({ whole, objects, acl }, formats) {
  const count = readFileSync(objects, "utf8").match(/^object\(/gm).length;
  return formats.map((from) => {
    const input = from === "tables" ? `${objects}-tables` : objects;
    if (from === "tables" && !existsSync(input))
      orebac("convert", objects, "--format", "tables", "-o", input);
    const policy = join(scratch, "mined.json");
    const { seconds, megabytes } = orebac("mine", input, "--acl", acl, "-o", policy);
    const { grants, rules } = JSON.parse(readFileSync(policy, "utf8")).summary;
    const { syntacticSimilarity } = JSON.parse(
      orebac("compare", whole, "--policy", policy, "--reference", whole, "--json").stdout,
    );
    return { from, objects: count, grants, rules, syntactic: syntacticSimilarity, seconds, MB: megabytes };
  });
}

function holdTo(rows, { seconds, megabytes }) {
  for (const row of rows) {
    target(`${row.from}: similarity to the planted rules`, row.syntactic, { atLeast: 1 });
    target(`${row.from}: seconds`, row.seconds, { atMost: seconds });
    target(`${row.from}: memory, MB`, row.MB, { atMost: megabytes });
  }
}

function scale() {
  const [small] = mined(tenantFiles(50), ["abac_txt"]);
  const large = mined(tenantFiles(500), ["abac_txt", "tables"]);
  printTable([small, ...large]);
  holdTo(large, { seconds: 3.5, megabytes: 1200 });
  target("time for ten times the input", large[0].seconds / small.seconds, { atMost: 12 });
}

function tenMillionFrom(files, formats, seconds) {
  const rows = mined(files, formats);
  printTable(rows);
  target("grants", rows[0].grants, { atLeast: 10_000_000 });
  holdTo(rows, { seconds, megabytes: 1200 });
}

export const scaleSuites = {
  scale,
  "ten-million": () => tenMillionFrom(tenantFiles(500, TENANT_WIDE), ["abac_txt", "tables"], 12),
  "ten-million-wide": () => tenMillionFrom(tenantFiles(4900), ["abac_txt"], 15),
};
