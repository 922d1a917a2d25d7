// What it costs to read the tables for a saved policy.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { findApplications } from "./applications.mjs";
import { writeChain } from "./chain-files.mjs";
import { median, orebac, printTable, scratch, target } from "./measure.mjs";
import { widened } from "./wide-schema.mjs";

const ROUNDS = 5;

/** The median seconds of `verify` with each policy, run in turn. */
function verifySeconds(input, policies) {
  const rounds = Array.from({ length: ROUNDS }, () =>
    policies.map((policy) => orebac("verify", input, "--policy", policy).seconds),
  );
  return policies.map((_, i) => median(rounds.map((round) => round[i])));
}

function olderFormat() {
  const at = (name) => join(scratch, "saved-chain", name);
  writeChain(at(""), 3000);
  const rule = "permit User to read on Doc when subject in resource.folder.parent*.owner;";
  writeFileSync(at("1.oral"), `use closure;\n${rule}\n`);
  orebac("describe", at("tables"), "--policy", at("1.oral"), "-o", at("3.oral"));
  const [first, third] = verifySeconds(at("tables"), [at("1.oral"), at("3.oral")]);
  printTable([{ input: "a chain of 3,000 folders", "format 1, s": first, "format 3, s": third }]);
  target("format 1 over format 3", first / third, { atMost: 1.2 });
}

function wideSchema() {
  const { names, generate } = findApplications();
  if (names.length === 0) return;
  const { SQLite } = generate("saas", 1, 1);
  const policy = join(scratch, "saas.oral");
  orebac("mine", SQLite, "-o", policy);
  const [seconds] = verifySeconds(widened(SQLite, 400), [policy]);
  target("verify beside 400 further tables, seconds", seconds, { atMost: 2 });
}

export function savedPolicies() {
  olderFormat();
  wideSchema();
}
