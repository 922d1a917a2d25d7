// Databases that real applications wrote, with made-up rows. Each is mined with no flags and checked on its twin.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { attempt, countRows } from "./applications.mjs";
import { corpus, orebac, orebacAllowing, printTable, scratch, target } from "./measure.mjs";

/** The share of the true grants, in per cent, that may be wrongly granted or denied. */
const MOST_WRONG = {
  guardian: 0.5,
  wagtail: 0.5,
  keystone: 0.5,
  gitea: 0.5,
  zabbix: 0.5,
  kanboard: 5,
  redmine: 5,
  rt: 5,
};
const RIGHT = 0.5;
const WRONG = 1;

const inputIn = (folder) => [join(folder, "app.sqlite"), "--acl", join(folder, "acl.csv")];

/** How far a policy is from the ACL in a folder, for each 100 of its grants. */
export function wrongOn(folder, policy) {
  const { stdout } = orebacAllowing([0, 1], "verify", ...inputIn(folder), "--policy", policy);
  const differences = stdout.split("\n");
  const grants = countRows(readFileSync(join(folder, "acl.csv"), "utf8"));
  const shareOf = (kind) => (100 * differences.filter((line) => line.startsWith(`${kind},`)).length) / grants;
  return { "wrong grants, %": shareOf("extra"), "wrong denials, %": shareOf("missing") };
}

export function mineAndVerify(own, other) {
  const policy = join(scratch, "real.json");
  const { seconds, megabytes } = orebac("mine", ...inputIn(own), "--format", "json", "-o", policy);
  const { rules, trust } = JSON.parse(readFileSync(policy, "utf8")).summary;
  return {
    rules,
    "with ids": trust.weak.ids.rules.length + trust.weak.standIns.rules.length,
    ...wrongOn(other, policy),
    verdict: trust.verdict,
    seconds,
    MB: megabytes,
  };
}

const wrongIn = (row) => row["wrong grants, %"] + row["wrong denials, %"];
const isMisjudged = (row) =>
  row.verdict === "good" ? wrongIn(row) > WRONG : row.verdict === "bad" && wrongIn(row) < RIGHT;

function realApplication(name) {
  const folder = corpus("real", name);
  if (!folder) return;
  if (!existsSync(folder)) return console.log(`skipped: there is no real/${name} in OREBAC_CORPUS`);
  attempt(name, () => {
    const rows = ["12", "21"].map(([own, other]) => ({
      input: `${name}/${own}`,
      ...mineAndVerify(join(folder, own), join(folder, other)),
    }));
    printTable(rows);
    const worst = (column) => Math.max(...rows.map((row) => row[column]));
    target(`${name}, most wrong on the other database, %`, Math.max(...rows.map(wrongIn)), {
      atMost: MOST_WRONG[name],
    });
    if (MOST_WRONG[name] <= RIGHT)
      target(`${name}, most rules with ids or stand-ins`, worst("with ids"), { atMost: 0 });
    target(`${name}, verdicts that the other database belies`, rows.filter(isMisjudged).length, {
      atMost: 0,
    });
    target(`${name}, most seconds`, worst("seconds"), { atMost: 15 });
    target(`${name}, most memory, MB`, worst("MB"), { atMost: 1024 });
  });
}

export const realSuites = Object.fromEntries(
  Object.keys(MOST_WRONG).map((name) => [`real-${name}`, () => realApplication(name)]),
);
