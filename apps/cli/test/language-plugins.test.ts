import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { repoPath, workspace } from "../../../test/support/cli.js";
import { corpusPath, describeCorpus } from "../../../test/support/corpus.js";

const CLASSES = "class P { boss: P?, friends: P* } P a {} P b { boss: a, friends: {a} }\n";
const when = (atom) => `${CLASSES}permit P to meet on P when ${atom};`;

it.each([
  [
    "numbers",
    "in.oral",
    "class P { age: Integer } P a { age: 3 } permit P to meet on P when subject.age < 4;",
  ],
  ["sets", "in.oral", when("subject.friends = resource.friends")],
  ["negation", "in.oral", when("subject != resource.boss")],
  [
    "negation",
    "in.abac_txt",
    "class(P; )\nobject(P; id=a)\nobject(P; id=b)\nrule(P; ; P; ; id = id(!=); {meet})",
  ],
  ["closure", "in.oral", when("subject in resource.boss*")],
])("names plugin-%s when %s needs it, and knows it by that name", (name, file, text) => {
  const { run, output } = workspace({ [file]: text });
  const { status, stderr } = run("acl", file);
  expect([status, stderr.split("\n").at(-2)]).toEqual([
    2,
    `orebac: the input needs --plugin @orebac/plugin-${name}`,
  ]);
  expect(output("acl", file, "--plugin", `@orebac/plugin-${name}`)).toContain(",meet\n");
});

it("names no plugin for a plain mistake", () => {
  expect(workspace({ "in.oral": when("subject = resource.friends") }).run("acl", ".").stderr).not.toContain(
    "--plugin",
  );
});

it("the walk-through of the example datatype works from any folder", () => {
  const [, policy] = /```oral\n(.*?)```/s.exec(
    readFileSync(repoPath("docs/extending.md"), "utf8").split("## A datatype")[1],
  );
  const { output } = workspace({
    "my.mjs": readFileSync(repoPath("examples/custom-datatype.mjs")),
    "lan.oral": policy,
  });
  expect(output("mine", "lan.oral", "--plugin", "my.mjs")).toContain("subject.address within 10.1.0.0/16");
});

describeCorpus("the authors' file with unknown values", () => {
  it("reads with one note that counts them", () => {
    const name = readdirSync(corpusPath("case-studies-unknown")).find((each) => each.endsWith(".abac_txt"));
    const { status, stderr } = workspace().run("acl", corpusPath("case-studies-unknown", name));
    expect([status, stderr.match(/\d+ unknown values/g)?.length]).toEqual([0, 1]);
  });
});
