import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { repoPath, workspace } from "../../../test/support/cli.js";
import { caseStudies, describeCorpus } from "../../../test/support/corpus.js";
import { acl, classes, objects, office, rules } from "./office.js";

describe("mine", () => {
  it("prints the rules alone, and the summary apart", () => {
    const { status, stdout, stderr } = workspace(office).run("mine", "objects.oral", "--acl", "acl.csv");
    expect([status, stdout]).toEqual([0, rules]);
    expect(stderr).toContain("5 grants in, 1 rule out");
  });

  it("reports the similarity to the input's own rules when there is no ACL", () => {
    const { stderr } = workspace().run("mine", repoPath("examples/emr.oral"));
    expect(stderr).toContain("syntactic 1.000, semantic 1.000");
  });

  it("gives an empty policy for an empty ACL", () => {
    const { output } = workspace({ ...office, "acl.csv": "subject,resource,action\n" });
    expect(output("mine", "objects.oral", "--acl", "acl.csv")).toBe("");
  });

  it("gives the same bytes whatever the order of lines", () => {
    const { output, write } = workspace();
    const lines = output("convert", repoPath("examples/emr.oral"), "--format", "abac_txt").split("\n");
    write("forward.abac_txt", lines.join("\n"));
    write("backward.abac_txt", lines.reverse().join("\n"));
    const [forward, backward] = ["forward", "backward"].map((name) =>
      output("mine", `${name}.abac_txt`, "--format", "json"),
    );
    expect(backward).toBe(forward);
    expect(JSON.parse(forward)).toMatchObject({ formatVersion: 1, summary: { exact: true } });
  });

  it("takes settings and plugins from orebac.config.json", () => {
    const { output } = workspace({
      ...office,
      "orebac.config.json": '{ "plugins": ["./count.mjs"], "algorithm": "greedy" }',
      "count.mjs": `export default { name: "count", writers: [
        { name: "count", extension: ".txt", writeRules: (rules) => \`\${rules.length}\`, writeDataset: () => "" }] };`,
    });
    expect(output("mine", ".", "--format", "count")).toBe("1");
  });
});

it("acl prints the grants", () => {
  expect(workspace(office).output("acl", "objects.oral", "--policy", "policy.oral")).toBe(acl);
});

it("verify exits 1 with the grants that differ", () => {
  const { run } = workspace({ ...office, "other.csv": acl.replace("cy,d3", "cy,d1") });
  const verify = (file) => run("verify", "objects.oral", "--policy", "policy.oral", "--acl", file);
  expect(verify("acl.csv")).toMatchObject({ status: 0, stdout: "" });
  expect(verify("other.csv")).toMatchObject({
    status: 1,
    stdout: "difference,subject,resource,action\nextra,cy,d3,read\nmissing,cy,d1,read\n",
  });
});

it("simplify drops what adds nothing, and compare measures the difference", () => {
  const { output } = workspace({
    ...office,
    "long.oral": rules.replace(";", " and resource.team in {red, blue};"),
  });
  expect(output("simplify", "objects.oral", "--policy", "long.oral")).toBe(rules);
  const scores = output("compare", "objects.oral", "policy.oral", "--policy", "long.oral", "--json");
  expect(JSON.parse(scores)).toMatchObject({
    policy: { wsc: 9 },
    reference: { wsc: 5 },
    semanticSimilarity: 1,
  });
});

it("convert keeps everything through each format", () => {
  const { output } = workspace({ "all.oral": classes + objects + rules });
  output("convert", "all.oral", "-o", "all.abac_txt");
  output("convert", "all.abac_txt", "-o", "all.json");
  expect(output("convert", "all.json", "--format", "oral")).toBe(
    output("convert", "all.oral", "--format", "oral"),
  );
});

it("shows an example in the help of every command", () => {
  const { output } = workspace();
  const names = [
    ...output("--help")
      .split("Commands:")[1]
      .matchAll(/^ {2}(\w+) \[options\]/gm),
  ].map((m) => m[1]);
  expect(names).toContain("mine");
  for (const name of names) expect(output(name, "--help")).toContain(`Example:\n  orebac ${name}`);
});

describeCorpus("on the published case studies", () => {
  it("acl gives the published grants", () => {
    const { output } = workspace();
    expect(caseStudies()).toHaveLength(13);
    for (const study of caseStudies()) {
      expect(output("acl", `${study}.abac_txt`)).toBe(readFileSync(`${study}.acl.csv`, "utf8"));
    }
  });

  it.each([
    ["e-doc", 359, 313],
    ["eWorkforce", 262, 228],
  ])("the rules of %s have WSC %i, and %i by the formula", (name, published, formal) => {
    const file = `${caseStudies().find((study) => study.includes(name))}.abac_txt`;
    const wsc = (...flags) =>
      JSON.parse(workspace().output("compare", file, "--policy", file, "--json", ...flags)).policy.wsc;
    expect([wsc(), wsc("--wsc", "formal")]).toEqual([published, formal]);
  });
});
