import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { workspace } from "../../../test/support/cli.js";
import { caseStudies, describeCorpus } from "../../../test/support/corpus.js";
import { office } from "./office.js";

const BADLY = "the data explains the ACL badly";

it.each(["cover", "greedy", "evolutionary"])(
  "%s: the summary says how far to trust the rules",
  (algorithm) => {
    const { run, path } = workspace({
      ...office,
      "odd.csv": `${office["acl.csv"]}ann,d3,sign\nbo,d1,sign\n`,
      "twins.oral": office["objects.oral"].replace(", mentor: bo", "").replace(", mentor: ann", ""),
    });
    const mine = (...args) => run("mine", "twins.oral", "--algorithm", algorithm, "--acl", ...args);
    const good = mine("acl.csv").stderr;
    expect(good).toContain("the data supports the rules");
    expect(good.includes("proved best")).toBe(algorithm === "cover");
    const { stdout, stderr } = mine("odd.csv", "--format", "json", "--report", "page.html");
    expect(stderr).toContain(BADLY);
    expect(stderr).not.toContain("proved best");
    expect(JSON.parse(stdout).summary.trust).toMatchObject({ verdict: "bad", weak: { ids: { grants: 2 } } });
    expect(readFileSync(path("page.html"), "utf8")).toContain("The data explains the ACL badly");
  },
);

it.each(["cover", "greedy", "evolutionary"])("%s: a path limit is not lowered in silence", (algorithm) => {
  const fields = Array.from({ length: 9 }, (_, i) => `f${i}: Node?`).join(", ");
  const { run } = workspace({
    "web.oral": `class Node { ${fields} } Node a { f0: b } Node b {} permit Node to read on Node when subject.f0 = resource;`,
  });
  const mine = (...args) =>
    run("mine", "web.oral", "--algorithm", algorithm, "--mrpl", "1", "--mspl", "1", ...args).stderr;
  expect(mine("--sped", "3")).toMatch(
    /path limits lowered \(RPED from 2 to \d.*\), since they admit more than 5,000 constraints/,
  );
  expect(mine("--rped", "0", "--sped", "0")).not.toContain("lowered");
});

describeCorpus("the summary", () => {
  const JOIN_TABLES =
    /^(shares|group_members|channel_members|memberships|role_assignments|role_permissions)\./;
  const corpus = (...parts) => join(process.env.OREBAC_CORPUS, ...parts);

  it.each(["chat", "saas", "custom_roles"])("distrusts %s without its join tables", (name) => {
    const folder = corpus("apps", name, "1");
    const files = readdirSync(folder).filter((file) => !JOIN_TABLES.test(file));
    const { run } = workspace(
      Object.fromEntries(files.map((file) => [file, readFileSync(join(folder, file), "utf8")])),
    );
    const { stderr } = run("mine", ".");
    expect(stderr).toContain(BADLY);
    expect(stderr).not.toContain("proved best");
  });

  it("distrusts an ACL with no attributes", () => {
    expect(workspace().run("mine", corpus("hp", "hc.csv")).stderr).toContain(BADLY);
  });

  it.each([0, -1])("does not distrust case study %i", (at) => {
    const { stderr } = workspace().run("mine", `${caseStudies().at(at)}.abac_txt`);
    expect(stderr).toMatch(/^(9\d% of the grants have a rule|the data supports the rules)/m);
  });
});
