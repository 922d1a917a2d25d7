// Cedar's engine on the exports of every built-in dataset and case study, and the review page of a million grants.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { corpus, orebac, printTable, scratch, target } from "./measure.mjs";
import { tenantFiles } from "./scale.mjs";

/** A disagreement makes the command fail, and so ends the benchmark. */
export function cedar() {
  const generated = ["emr", "healthcare", "project-management", "university", "e-document", "workforce"].map(
    (name) => {
      orebac("generate", name, "-o", join(scratch, `${name}.oral`));
      return [name, join(scratch, `${name}.oral`)];
    },
  );
  const folder = corpus("case-studies");
  const published = (folder ? readdirSync(folder) : [])
    .filter((file) => file.endsWith(".acl.csv"))
    .map((file) => {
      const name = file.replace(".acl.csv", "");
      return [name, join(folder, `${name}.abac_txt`), "--acl", join(folder, file)];
    });
  const rows = [...generated, ...published].map(([input, ...args]) => {
    const mined = join(scratch, "mined.oral");
    orebac("mine", ...args, "-o", mined);
    const runs = [[], ["--policy", mined]].map((policy) => orebac("export", ...args, ...policy, "--check"));
    const [, grants, denials] = /all (\S+) grants and on (\S+) denials/.exec(runs[1].stderr);
    return { input, grants, denials, seconds: runs[1].seconds };
  });
  printTable(rows);
}

export function page() {
  const { whole, objects, acl } = tenantFiles(500);
  const file = join(scratch, "report.html");
  const { seconds, megabytes } = orebac("report", objects, "--acl", acl, "--policy", whole, "-o", file);
  printTable([{ seconds, MB: megabytes }]);
  target("size of the page, MB", statSync(file).size / 1e6, { atMost: 5 });
}
