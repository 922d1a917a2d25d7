import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Engine, readConfig } from "@orebac/engine";
import { writeAclCsv } from "@orebac/formats";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { flagsByCommand } from "../scripts/releases/commands.mjs";
import { typedEntries } from "../scripts/releases/types.mjs";
import { repoPath, workspace } from "./support/cli.js";

describe.each(readdirSync(repoPath("test/releases")))("the release %s", (release) => {
  const path = (...parts) => join(repoPath(`test/releases/${release}`), ...parts);
  const json = (name) => JSON.parse(readFileSync(path(name), "utf8"));
  const saved = (name) => readFileSync(path("saved", name), "utf8");
  const copyOfSaved = () => {
    const space = workspace();
    cpSync(path("saved"), space.folder, { recursive: true });
    return space;
  };
  const cases = json("cases.json");

  it("keeps every export, and programs typed against it compile", () => {
    const files = ["generated/released.d.ts", "generated/every-export.ts", "program.ts"];
    const program = ts.createProgram(
      files.map((file) => path(file)),
      {
        strict: true,
        skipLibCheck: true,
        target: ts.ScriptTarget.ES2023,
        module: ts.ModuleKind.NodeNext,
        types: ["node"],
        paths: Object.fromEntries([...typedEntries(repoPath(""))].map(([name, file]) => [name, [file]])),
      },
    );
    const faults = ts
      .getPreEmitDiagnostics(program)
      .map(({ file, start, messageText }) =>
        [
          file?.text.split("\n")[file.getLineAndCharacterOfPosition(start).line],
          ts.flattenDiagnosticMessageText(messageText, "\n"),
        ].join("\n"),
      );
    expect(faults).toEqual([]);
  });

  it("keeps every command and flag", async () => {
    const today = await flagsByCommand(repoPath(""));
    for (const [command, flags] of Object.entries(json("generated/commands.json")))
      expect(today[command], command).toEqual(expect.arrayContaining(flags));
  });

  /** Each file must give the grants when the tables are read for it, and when they were loaded before it. */
  async function expectGrants({ input, flags, policies, grants, onlyAsFirstPolicy }) {
    const engine = await engineWith(flags);
    const inputs = [path("saved", input)];
    for (const policy of policies) {
      const read = await engine.load(inputs, { policy: path("saved", policy) });
      expect(writeAclCsv(engine.grants(read.objects, read.policy)), policy).toBe(saved(grants));
    }
    // The release itself refused these as a second policy, or named the objects otherwise.
    if (onlyAsFirstPolicy) return;
    const { objects } = await engine.load(inputs);
    for (const policy of policies) {
      const { rules } = await engine.loadRules(path("saved", policy), objects);
      expect(writeAclCsv(engine.grants(objects, rules)), `${policy}, loaded second`).toBe(saved(grants));
    }
  }

  it.each(cases.policies)("gives the same grants for $policies.0", async (each) => {
    const { input, flags, policies, grants } = each;
    expect(copyOfSaved().output("acl", input, ...flags, "--policy", policies[0])).toBe(saved(grants));
    await expectGrants(each);
  });

  it.each(cases.readings ?? [])("reads $input as $policies.0 expects", expectGrants);

  const results = existsSync(path("saved", "results.json")) ? JSON.parse(saved("results.json")) : {};
  it.each(Object.keys(results))("gives a program the same result for %s", async (name) => {
    const { examples } = await import(path("program.ts"));
    expect(await examples[name](copyOfSaved().folder)).toEqual(results[name]);
  });

  it.each(cases.audits ?? [])(
    "does not raise the findings of $accepted again",
    ({ args, accepted, left }) => {
      const space = copyOfSaved();
      space.output("audit", ...args, "--accepted", accepted, "--findings", "left.csv");
      expect(requestsIn(space.read("left.csv"))).toEqual(requestsIn(saved(left)));
    },
  );

  it.each(cases.kept ?? [])("keeps the rules of $policy", async ({ input, policy, grants, laterGrants }) => {
    const space = copyOfSaved();
    expect(space.output("mine", input, "--acl", grants, "--keep", policy)).toBe(saved(policy));

    space.output("mine", input, "--acl", laterGrants, "--keep", policy, "-o", "later.oral");
    for (const rule of saved(policy).match(/^(permit|relation) [^;]+;/gm))
      expect(space.read("later.oral")).toContain(rule);
    expect(space.output("acl", input, "--policy", "later.oral")).toBe(saved(laterGrants));
  });

  it.each(cases.datasets.files)("gives the same grants for %s", async (file) => {
    const engine = await Engine.create();
    const { objects, rules } = await engine.load([path("saved", file)]);
    expect(writeAclCsv(engine.grants(objects, rules))).toBe(saved(cases.datasets.grants));
  });

  it("reads every setting of a configuration, and mines with them", async () => {
    const { formatVersion: _, ...settings } = JSON.parse(saved("config.json"));
    expect(await readConfig(path("saved", "config.json"))).toEqual(settings);
    const { input = "clinic.oral" } = cases.configuration ?? {};
    const { stderr } = copyOfSaved().run("mine", input, "--config", "config.json");
    expect(stderr).toMatch(/^evolutionary: .*checked: exactly the ACL/m);
  });

  it("resumes a design from its runs, and makes none again", () => {
    const space = copyOfSaved();
    space.write("results/runs.jsonl", saved("runs.jsonl"));
    const { status, stdout, stderr } = space.run("experiment", "design.json", "-o", "results");
    const runs = saved("runs.jsonl").trimEnd().split("\n").length;
    expect([status, stderr]).toEqual([
      0,
      expect.stringContaining(`${runs} runs, ${runs} already in results`),
    ]);
    expect(stdout).toContain("healthcare");
    expect(space.read("results/runs.jsonl")).toBe(saved("runs.jsonl"));
  });
});

async function engineWith(flags) {
  return Engine.create({
    plugins: await Promise.all(flags.filter((_, i) => flags[i - 1] === "--plugin").map(bundled)),
    reverseFields: flags.includes("--reverse-fields"),
    skipUnknown: flags.includes("--skip-unknown"),
  });
}

/** The kind and request of each finding, without its score and wording. No cell before them holds a comma. */
function requestsIn(findings) {
  const [header, ...rows] = findings
    .trimEnd()
    .split("\n")
    .map((line) => line.split(","));
  const columns = ["finding", "subject", "resource", "action"].map((name) => header.indexOf(name));
  return rows.map((cells) => columns.map((column) => cells[column]).join()).sort();
}

async function bundled(name) {
  return (await import(repoPath(`packages/${name.split("/")[1]}/src/index.ts`))).default;
}
