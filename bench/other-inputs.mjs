// The default miner on attribute-based policies and on ACLs with no objects, and the time to read a large ACL.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { corpus, orebac, printTable, scratch, target } from "./measure.mjs";
import { tenantFiles } from "./scale.mjs";
import { workbookOf } from "./workbook.mjs";

const SECONDS = { "abac-lab/edocument.abac": 10, "xu-stoller/university-sets_10_1.abac": 2 };
/** The WSC of the roles that RoleMining/ConstrainedRM publishes, written as rules. */
const ROLES = { "hp/hc.csv": 296, "hp/domino.csv": 794, "hp/fire1.csv": 2151 };

export function inputs() {
  const root = corpus();
  if (!root) return;
  const files = ["abac-lab", "xu-stoller", "hp"].flatMap((folder) =>
    readdirSync(join(root, folder)).map((name) => `${folder}/${name}`),
  );
  const rows = files
    .filter((file) => /\.(abac|csv)$/.test(file))
    .map((file) => {
      const path = join(root, file);
      const { stdout, seconds } = orebac("mine", path, "--format", "json");
      const { grants, wsc } = JSON.parse(stdout).summary;
      const published =
        ROLES[file] ?? JSON.parse(orebac("compare", path, "--policy", path, "--json").stdout).policy.wsc;
      return { file, grants, WSC: wsc, published, seconds };
    });
  printTable(rows);
  target("WSC over the published, at worst", Math.max(...rows.map((row) => row.WSC / row.published)), {
    atMost: 1,
  });
  for (const { file, seconds } of rows)
    if (SECONDS[file] || ROLES[file]) target(`seconds for ${file}`, seconds, { atMost: SECONDS[file] ?? 30 });
}

export function reading() {
  const { objects, acl } = tenantFiles(500);
  const empty = join(scratch, "empty.csv");
  writeFileSync(empty, "");
  const [whole, without] = [acl, empty].map(
    (file) => orebac("convert", objects, "--acl", file, "--classes-only").seconds,
  );
  console.log(`100,000 objects take ${without.toFixed(2)} s, and ${whole.toFixed(2)} s with their grants`);
  target("seconds to read a million grants", whole - without, { atMost: 3 });

  const lines = readFileSync(acl, "utf8").trimEnd().split("\n");
  const rows = lines.map((line) => line.split(","));
  for (const strings of ["shared", "inline"]) {
    const workbook = join(scratch, `${strings}.xlsx`);
    writeFileSync(workbook, workbookOf(rows, strings));
    const { seconds, megabytes } = orebac("convert", objects, "--acl", workbook, "--classes-only");
    target(`seconds with the grants in a workbook of ${strings} strings`, seconds, { atMost: 15 });
    target("MB", megabytes, { atMost: 1500 });
  }
}
