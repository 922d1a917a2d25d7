// The cover miner on the multi-tenant dataset, from files to a checked policy.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { orebac, printTable, scratch, target } from "./measure.mjs";

/** The files of a dataset, with the rules apart from the objects. */
export function tenantFiles(tenants) {
  const [whole, objects, acl] = ["whole.abac_txt", "objects.abac_txt", "acl.csv"].map((name) =>
    join(scratch, `${tenants}-${name}`),
  );
  orebac("generate", "multi-tenant", "--size", tenants, "-o", whole);
  orebac("acl", whole, "-o", acl);
  writeFileSync(objects, readFileSync(whole, "utf8").replace(/^rule\(.*$/gm, ""));
  return { whole, objects, acl };
}

export function scale() {
  const rows = [50, 500].map((tenants) => {
    const { whole, objects, acl } = tenantFiles(tenants);
    const policy = join(scratch, "mined.json");
    const { seconds, megabytes } = orebac("mine", objects, "--acl", acl, "-o", policy);
    const { grants, rules } = JSON.parse(readFileSync(policy, "utf8")).summary;
    const { syntacticSimilarity } = JSON.parse(
      orebac("compare", whole, "--policy", policy, "--reference", whole, "--json").stdout,
    );
    const count = readFileSync(objects, "utf8").match(/^object\(/gm).length;
    return { tenants, objects: count, grants, rules, syntactic: syntacticSimilarity, seconds, MB: megabytes };
  });
  printTable(rows);
  const [small, large] = rows;
  target("similarity to the planted rules", large.syntactic, { atLeast: 1 });
  target("seconds", large.seconds, { atMost: 60 });
  target("memory, MB", large.MB, { atMost: 2048 });
  target("time for ten times the input", large.seconds / small.seconds, { atMost: 12 });
}
