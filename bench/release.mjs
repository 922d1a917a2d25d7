// `mine` on the case studies against the first release, run in turn, so that both meet the same machine.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { run, standardErrorOnly } from "../scripts/command.mjs";
import { root } from "../scripts/workspace.mjs";
import { studies } from "./case-studies.mjs";
import { corpus, mean, median, printTable, scratch, target } from "./measure.mjs";

const RELEASE = "d71d03a";
const TURNS = 7;

/** A built checkout of the release: that of OREBAC_RELEASE, or one that is made once and kept. */
function releaseFolder() {
  if (process.env.OREBAC_RELEASE) return process.env.OREBAC_RELEASE;
  const folder = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "orebac", RELEASE);
  if (!existsSync(folder)) run("git", ["clone", "--quiet", root, folder], standardErrorOnly);
  run("git", ["checkout", "--quiet", "--detach", RELEASE], standardErrorOnly, folder);
  run("npm", ["run", "build"], standardErrorOnly, folder);
  return folder;
}

function mine(checkout, objects, acl) {
  const args = [join(checkout, "apps/cli/bin/orebac.js"), "mine", objects, "--acl", acl, "--format", "json"];
  const start = performance.now();
  const output = execFileSync(process.execPath, args, { stdio: "pipe", encoding: "utf8" });
  return { seconds: (performance.now() - start) / 1000, wsc: JSON.parse(output).summary.wsc };
}

function compareOn(folder, file, release) {
  const objects = join(scratch, "objects.abac_txt");
  writeFileSync(objects, readFileSync(join(folder, `${file}.abac_txt`), "utf8").replace(/^rule\(.*$/gm, ""));
  const turns = Array.from({ length: TURNS }, () =>
    [release, root].map((checkout) => mine(checkout, objects, join(folder, `${file}.acl.csv`))),
  );
  const [then, now] = [0, 1].map((side) => ({
    seconds: median(turns.map((turn) => turn[side].seconds)),
    wsc: turns[0][side].wsc,
  }));
  return { file, "release, s": then.seconds, seconds: now.seconds, "release, WSC": then.wsc, WSC: now.wsc };
}

export function release() {
  const folder = corpus("case-studies");
  if (!folder) return;
  const checkout = releaseFolder();
  const files = readdirSync(folder).flatMap((name) => /^(.*)\.acl\.csv$/.exec(name)?.[1] ?? []);
  for (const [study, { prefix }] of Object.entries(studies)) {
    const rows = files
      .filter((file) => file.startsWith(prefix))
      .map((file) => compareOn(folder, file, checkout));
    const meanOf = (column) => mean(rows.map((row) => row[column]));
    printTable(rows);
    target(`${study}: speed-up over ${RELEASE}`, meanOf("release, s") / meanOf("seconds"), { atLeast: 1.5 });
    const growth = Math.max(...rows.map((row) => row.WSC - row["release, WSC"]));
    target(`${study}: WSC above the release's, at worst`, growth, { atMost: 0 });
    console.log();
  }
}
