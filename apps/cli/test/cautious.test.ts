import { expect, it } from "vitest";
import { workspace } from "../../../test/support/cli.js";

const range = (count) => Array.from({ length: count }, (_, i) => i);
// Half the clerks are inactive, and no boss is.
const people = range(24).map((i) => ({
  id: `p${i}`,
  job: ["clerk", "boss", "guest"][i % 3],
  active: i % 3 === 1 || i % 2 === 0,
}));
const docs = range(6).map((i) => `d${i}`);
const ACTIONS = { clerk: "read", boss: "sign" };
const grants = people
  .filter(({ job, active }) => active && job in ACTIONS)
  .flatMap(({ id, job }) => docs.map((doc) => `${id},${doc},${ACTIONS[job]}\n`));
const files = {
  "objects.oral": `class Job {} class Doc {} class Person { job: Job, active: Boolean }
Job clerk {} Job boss {} Job guest {}
${people.map(({ id, job, active }) => `Person ${id} { job: ${job}, active: ${active} }`).join("\n")}
${docs.map((doc) => `Doc ${doc} {}`).join("\n")}`,
  "acl.csv": `subject,resource,action\n${grants.join("")}`,
  "dirty.csv": `subject,resource,action\n${grants.slice(1).join("")}p2,d0,sign\n`,
};
const INPUT = ["objects.oral", "--acl", "acl.csv"];
const GUARDED = /to sign on Doc[^;]*subject.active = true/;
const MARK = "<mark><code>subject.active = true</code></mark>";

it.each(["cover", "greedy", "evolutionary"])("guards the rules of %s, and counts the guards", (algorithm) => {
  const { run } = workspace(files);
  const { stdout, stderr } = run("mine", ...INPUT, "--algorithm", algorithm, "--cautious");
  expect(stdout).toMatch(GUARDED);
  expect(stderr).toContain("cautious: 1 guard that the data did not need, in 1 rule");
});

it("marks the guards on the page, also of a saved policy", () => {
  const { run, read } = workspace(files);
  expect(run("mine", ...INPUT, "--report", "plain.html").stdout).not.toMatch(GUARDED);
  expect(read("plain.html")).not.toContain(MARK);
  run("mine", ...INPUT, "--cautious", "-o", "policy.oral", "--report", "mined.html");
  run("report", ...INPUT, "--policy", "policy.oral", "-o", "saved.html");
  for (const page of ["mined.html", "saved.html"]) expect(read(page).split(MARK)).toHaveLength(2);
});

it("changes no finding of an audit", () => {
  const { run, read } = workspace(files);
  const audit = (...flags) => run("audit", "objects.oral", "--acl", "dirty.csv", ...flags);
  expect(audit("--findings", "plain.csv").stdout).not.toMatch(GUARDED);
  expect(audit("--findings", "cautious.csv", "--cautious", "-o", "policy.oral").status).toBe(0);
  expect(read("policy.oral")).toMatch(GUARDED);
  expect(read("cautious.csv")).toContain("p2,d0,sign,excess");
  expect(read("cautious.csv")).toBe(read("plain.csv"));
  expect(audit("--cautious", "--policy", "policy.oral").stderr).toContain("cannot be used with");
});

it("permits the same logged requests, and counts what the guarded rules give beyond them", () => {
  // An inactive boss, of whom the log has nothing.
  const objects = `${files["objects.oral"]}\nPerson idle { job: boss, active: false }`;
  const log = [
    ...grants.filter((_, i) => i % 5 === 0).map((row) => row.replace("\n", ",permit\n")),
    ...["p3", "p9", "p15", "p21"].flatMap((id) => docs.map((doc) => `${id},${doc},read,deny\n`)),
  ];
  const { run } = workspace({
    "objects.oral": objects,
    "log.csv": `subject,resource,action,decision\n${log.join("")}`,
  });
  const learn = (...flags) =>
    JSON.parse(run("learn", "objects.oral", "--log", "log.csv", "--format", "json", ...flags).stdout).summary;
  const [plain, cautious] = [learn(), learn("--cautious")];
  const total = ({ reach }, key) => reach.reduce((sum, rule) => sum + rule[key], 0);
  expect(cautious.guards).toMatchObject([{ subjectCondition: [{ path: ["active"] }] }]);
  expect(total(cautious, "permitted")).toBe(total(plain, "permitted"));
  expect(total(cautious, "unseen")).toBe(total(plain, "unseen") - docs.length);
});

it("guards added rules, and never kept ones", () => {
  const read = "permit Person to read on Doc when subject.job = clerk and subject.active = true;\n";
  const sign = "permit Person to sign on Doc when subject.job = boss;\n";
  const { run } = workspace({ ...files, "part.oral": read, "whole.oral": read + sign });
  expect(run("mine", ...INPUT, "--cautious", "--keep", "part.oral").stdout).toMatch(GUARDED);
  expect(run("mine", ...INPUT, "--cautious", "--keep", "whole.oral").stdout).toBe(read + sign);
});
