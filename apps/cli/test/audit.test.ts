import { expect, it } from "vitest";
import { workspace } from "../../../test/support/cli.js";
import { office } from "./office.js";

const dirty = { ...office, "acl.csv": office["acl.csv"].replace("bo,d2,read", "cy,d1,read") };
const AUDIT = ["audit", "objects.oral", "--acl", "acl.csv", "--policy", "policy.oral"];

it("prints the rules alone, and writes the findings and the page", () => {
  const { run, read } = workspace(dirty);
  const { status, stdout, stderr } = run(...AUDIT, "--findings", "f.csv", "--report", "page.html");
  expect(status).toBe(0);
  expect(stdout).toContain(office["policy.oral"]);
  expect(stdout).not.toContain("finding");
  expect(stderr).toContain("rules and findings together give exactly the ACL");
  expect(stderr).toContain("2 findings (1 excess, 1 lacking), 0 with high confidence");
  expect(read("f.csv")).toMatch(/^subject,resource,action,finding,confidence,reason\n/);
  expect(read("f.csv")).toMatch(
    /^bo,d2,read,lacking,0\.\d+,"rule 1 gives this, and 4 of its 5 grants are held/m,
  );
  expect(read("page.html")).toContain("Save accepted");
});

it("does not raise accepted findings again, and warns of rows that match none", () => {
  const { run, read } = workspace({ ...dirty, "ok.csv": "cy,d1,read,excess\nann,d1,read\nzed,d1,read\n" });
  const { stdout, stderr } = run(...AUDIT, "--accepted", "ok.csv", "--findings", "f.csv", "--format", "json");
  expect(JSON.parse(stdout).summary).toMatchObject({
    exact: false,
    findings: 1,
    accepted: 1,
    noise: { excess: 0.2 },
  });
  expect(read("f.csv")).not.toContain("cy,d1");
  expect(stderr).toMatch(/ok.csv:2: warning: the accepted row matches no finding/);
  expect(stderr).toMatch(/ok.csv:3: warning: .*"zed" names no object/);
});

it.each(["--findings", "-o"])("%s may not replace the accepted findings", (flag) => {
  const { run, read } = workspace({ ...dirty, "ok.csv": "cy,d1,read\n" });
  expect(run(...AUDIT, "--accepted", "ok.csv", flag, "ok.csv").status).toBe(2);
  expect(read("ok.csv")).toBe("cy,d1,read\n");
});

it("finds the rules too, and with no ACL takes the grants of the input's own", () => {
  const { run, output, write, read } = workspace();
  output("generate", "emr", "-o", "emr.oral", "--acl-output", "acl.csv");
  const clean = run("audit", "emr.oral");
  expect(clean.stderr).toContain("no findings");
  expect(clean.stderr).toContain("semantic 1.000");
  const [header, ...rows] = read("acl.csv").trimEnd().split("\n");
  write("dirty.csv", [header, ...rows.filter((_, i) => i % 50 !== 0)].join("\n"));
  output("audit", "emr.oral", "--acl", "dirty.csv", "--findings", "f.csv");
  const lacking = read("f.csv")
    .trimEnd()
    .split("\n")
    .slice(1)
    .map((row) => row.split(",lacking,")[0]);
  expect(lacking.sort()).toEqual(rows.filter((_, i) => i % 50 === 0).sort());
  const stopped = run("audit", "emr.oral", "--acl", "dirty.csv", "--time-limit", 0);
  expect(stopped.stderr).toMatch(/exactly the ACL\nstopped early/);
});
