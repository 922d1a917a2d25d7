// The paper's two miners on the reconstructed case studies, at ten times the paper's N.
import { join } from "node:path";
import { paperLimits } from "./case-studies.mjs";
import { orebac, printTable, scratch, target } from "./measure.mjs";

export function tenfold() {
  const rows = [];
  for (const [name, size] of [
    ["e-document", 1250],
    ["workforce", 100],
  ]) {
    const file = join(scratch, `${name}.abac_txt`);
    orebac("generate", name, "--size", size, "-o", file);
    for (const algorithm of ["greedy", "evolutionary"]) {
      const { stdout, seconds, megabytes } = orebac(
        "mine",
        file,
        "--algorithm",
        algorithm,
        "--format",
        "json",
        ...paperLimits(name),
      );
      const { grants, wsc } = JSON.parse(stdout).summary;
      rows.push({ input: name, N: size, grants, miner: algorithm, WSC: wsc, seconds, MB: megabytes });
    }
  }
  printTable(rows);
  target("most memory, MB", Math.max(...rows.map(({ MB }) => MB)), { atMost: 2048 });
}
