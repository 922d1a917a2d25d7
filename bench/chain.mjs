// Closure on a chain of folders, each the parent of the next, from files to a checked policy.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeChain } from "./chain-files.mjs";
import { orebac, printTable, scratch, target } from "./measure.mjs";

export function chain() {
  const rows = [10_000, 100_000].flatMap((folders) => {
    const at = (name) => join(scratch, `chain-${folders}`, name);
    writeChain(at(""), folders);
    const inputs = {
      ".oral": [at("chain.oral"), "--acl", at("acl.csv"), "--plugin", "@orebac/plugin-closure"],
      CSV: [at("tables")],
    };
    return Object.entries(inputs).map(([from, input]) => {
      const { seconds, megabytes } = orebac("mine", ...input, "-o", at("mined.json"));
      const { grants, rules, wsc } = JSON.parse(readFileSync(at("mined.json"), "utf8")).summary;
      const check = orebac("verify", ...input, "--policy", at("mined.json"));
      return { folders, from, grants, rules, wsc, seconds, MB: megabytes, "verify, s": check.seconds };
    });
  });
  printTable(rows);
  for (const { from, rules, seconds } of rows.slice(2)) {
    target(`rules, from ${from}`, rules, { atMost: 1 });
    target(`seconds, from ${from}`, seconds, { atMost: 20 });
  }
}
