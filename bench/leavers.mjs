// Deactivated users who keep their access. The findings of an audit should be just their grants.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { corpus, orebac, printTable, scratch, target } from "./measure.mjs";

const { seededRandom } = await import("../packages/model/dist/index.js");

const SEEDS = 20;
const MOST_LEAVERS = 5;

const linesOf = (text) => text.split(/\r?\n/).filter(Boolean);

/** The application's true grants, had these users stayed active. Its database is not changed. */
function grantsWithActive(folder, users) {
  const script = `
import sqlite3, sys
db = sqlite3.connect(":memory:")
sqlite3.connect(f"file:{sys.argv[1]}/1/app.sqlite?mode=ro", uri=True).backup(db)
db.execute(f"update auth_user set is_active = 1 where id in ({sys.argv[2]})")
for row in db.execute(open(f"{sys.argv[1]}/truth.sql").read()): print(*row, sep=",")`;
  return linesOf(
    execFileSync("python3", ["-c", script, folder, users], { encoding: "utf8", maxBuffer: 2 ** 28 }),
  );
}

function leaversIn(name) {
  const folder = corpus("real", name);
  if (!folder) return;
  const clean = new Set(grantsWithActive(folder, ""));
  const stale = grantsWithActive(folder, "select id from auth_user").filter((grant) => !clean.has(grant));
  const userOf = (grant) => grant.split(",")[0];
  const inactive = [...new Set(stale.map(userOf))].sort();
  const [acl, findings] = ["leavers.csv", "leavers-found.csv"].map((file) => join(scratch, file));
  const rows = Array.from({ length: SEEDS }, (_, i) => {
    const leavers = seededRandom(i + 1).sample(inactive, 1 + (i % MOST_LEAVERS));
    const planted = new Set(stale.filter((grant) => leavers.includes(userOf(grant))));
    writeFileSync(acl, ["subject,resource,action", ...clean, ...planted, ""].join("\n"));
    const { seconds } = orebac(
      "audit",
      join(folder, "1", "app.sqlite"),
      "--acl",
      acl,
      "--findings",
      findings,
    );
    const found = linesOf(readFileSync(findings, "utf8"))
      .slice(1)
      .map((line) => line.split(",", 3).join(","));
    const shared = found.filter((grant) => planted.has(grant)).length;
    const Jaccard = shared / (found.length + planted.size - shared);
    return {
      seed: i + 1,
      leavers: leavers.length,
      planted: planted.size,
      found: found.length,
      Jaccard,
      seconds,
    };
  });
  printTable(rows);
  target(
    `${name}, least Jaccard similarity of found and planted`,
    Math.min(...rows.map((row) => row.Jaccard)),
    { atLeast: 0.95 },
  );
}

export const leaverSuites = Object.fromEntries(
  ["guardian", "wagtail"].map((name) => [`leavers-${name}`, () => leaversIn(name)]),
);
