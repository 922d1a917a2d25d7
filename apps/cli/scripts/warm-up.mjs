// Runs the usual commands on the examples, and saves the bytecode of the functions that they needed.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { load, saveBytecode } from "../bin/scripts.js";

const example = (name) => fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "orebac-warm-up-"));
const [objects, acl] = ["emr.abac_txt", "acl.csv"].map((name) => join(scratch, name));

const { main } = await load("command").main();
try {
  for (const args of [
    ["convert", example("emr.oral"), "-o", objects],
    ["acl", objects, "-o", acl],
    ["mine", objects, "--acl", acl],
    ["mine", example("exports")],
  ]) {
    if ((await main(args)) !== 0) throw new Error(`orebac ${args.join(" ")} failed`);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
saveBytecode();
