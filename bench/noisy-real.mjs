// The ACLs of real applications with scattered mistakes. The rules that an audit finds should hold on the twin.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { corpus, orebac, printTable, scratch, target } from "./measure.mjs";
import { wrongOn } from "./real-applications.mjs";

const { seededRandom } = await import("../packages/model/dist/index.js");

const NOISE = 0.02;

/** The ACL with some grants removed and as many added, among the subjects, resources and actions that it names. */
function withNoise(text, seed) {
  const [header, ...grants] = text.split(/\r?\n/).filter(Boolean);
  const random = seededRandom(seed);
  const count = Math.round(NOISE * grants.length);
  const namesIn = (column) => [...new Set(grants.map((grant) => grant.split(",")[column]))];
  const columns = [0, 1, 2].map(namesIn);
  const noisy = new Set(grants);
  while (noisy.size < grants.length + count) noisy.add(columns.map((names) => random.pick(names)).join(","));
  for (const grant of random.sample(grants, count)) noisy.delete(grant);
  return [header, ...noisy, ""].join("\n");
}

function auditAndVerify(folder, own, other) {
  const [acl, policy] = ["noisy.csv", "noisy.oral"].map((file) => join(scratch, file));
  writeFileSync(acl, withNoise(readFileSync(join(folder, own, "acl.csv"), "utf8"), Number(own)));
  const { seconds } = orebac("audit", join(folder, own, "app.sqlite"), "--acl", acl, "-o", policy);
  return { database: own, ...wrongOn(join(folder, other), policy), seconds };
}

function noisyApplication(name) {
  const folder = corpus("real", name);
  if (!folder) return;
  const rows = ["12", "21"].map(([own, other]) => auditAndVerify(folder, own, other));
  printTable(rows);
  const wrong = rows.map((row) => row["wrong grants, %"] + row["wrong denials, %"]);
  target(`${name} with noise, most wrong on the other database, %`, Math.max(...wrong), { atMost: 1 });
  target(`${name} with noise, most seconds`, Math.max(...rows.map((row) => row.seconds)), { atMost: 45 });
}

export const noisyRealSuites = Object.fromEntries(
  ["guardian", "wagtail", "keystone", "gitea"].map((name) => [`noisy-${name}`, () => noisyApplication(name)]),
);
