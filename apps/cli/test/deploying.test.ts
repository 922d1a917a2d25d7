import { existsSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { repoPath, workspace } from "../../../test/support/cli.js";

const emr = repoPath("examples/emr.oral");

it("explains a request, and says where the ACL disagrees", () => {
  const { output, run } = workspace({
    "p.oral": "permit Patient to view on MedicalRecord;",
    "acl.csv": "pat0,record0,update",
  });
  expect(output("explain", emr, "--policy", "p.oral", "--acl", "acl.csv", "pat0", "view", "record1")).toMatch(
    /^allowed: Patient pat0.*\nthe ACL disagrees/,
  );
  expect(output("explain", emr, "phy10", "createMedicalRecord", "consult0")).toMatch(
    /^denied.*FAILS {2}subject.isTrainee = false/s,
  );
  expect(run("explain", emr, "phy100", "view", "record1")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("did you mean"),
  });
});

it("exports to Cedar only what passes the check", () => {
  const { run, read, path } = workspace({ "wide.oral": "permit Patient to view on MedicalRecord;" });
  expect(run("export", emr, "--to", "cedar", "-o", "good", "--check")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("agrees with the ACL on all 335 grants"),
  });
  expect(read("good/policies.cedar")).toContain("principal is Patient");
  expect(run("export", emr, "--policy", "wide.oral", "-o", "bad", "--check")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("extra,pat0,"),
  });
  expect(existsSync(path("bad"))).toBe(false);
});

it("takes an exporter from a plugin, and refuses an operator that Cedar lacks by name", () => {
  const { output, run, read } = workspace({
    "count.mjs":
      'export default { name: "c", exporters: [{ name: "count", export: ({ rules }) => ({ files: new Map([["n.txt", String(rules.length)]]) }) }] };',
    "levels.oral": readFileSync(repoPath("examples/guide/levels.oral")),
  });
  output("export", emr, "--plugin", "./count.mjs", "--to", "count", "-o", "out");
  expect(read("out/n.txt")).toBe("6");
  const refused = run(
    "export",
    "levels.oral",
    "--plugin",
    repoPath("examples/guide/datatype.ts"),
    "-o",
    "out",
  );
  expect(refused).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"clears" of the plugin "my-datatype" has no translation'),
  });
});
