import { deepStrictEqual, ok } from "node:assert";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./command.mjs";
import { root } from "./workspace.mjs";

/** In a new folder, compares `cover` with a Python miner that is not exact, edits that, and sees only its runs made again. */
export function compareOutsideMiner(orebac, folder) {
  cpSync(join(root, "examples", "outside-miner"), folder, { recursive: true });
  const experiment = () => {
    run(orebac, ["experiment", "design.json", "-o", "results"], ["ignore", "ignore", "inherit"], folder);
    const lines = readFileSync(join(folder, "results", "runs.jsonl"), "utf8")
      .trim()
      .split("\n");
    return lines.map((line) => JSON.parse(line));
  };
  const before = experiment();
  const outside = before.filter(({ configuration }) => configuration !== "cover");
  deepStrictEqual([before.length, outside.length], [6, 3]);
  ok(outside.every(({ scores, cpuSeconds }) => scores.own.wrongDenials > 0 && cpuSeconds > 0));

  const script = join(folder, "miner.py");
  writeFileSync(script, readFileSync(script, "utf8").replace(/PRECISION = .*/, "PRECISION = 0.01"));
  const again = experiment().slice(before.length);
  deepStrictEqual(
    again.map(({ configuration }) => configuration),
    outside.map(({ configuration }) => configuration),
  );
  ok(again.every(({ scores }) => scores.own.wrongGrants > 0));
}
