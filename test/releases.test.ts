import { cpSync, readdirSync, readFileSync } from "node:fs";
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

  it.each(cases.policies)(
    "gives the same grants for $policies.0",
    async ({ input, flags, policies, grants }) => {
      expect(copyOfSaved().output("acl", input, ...flags, "--policy", policies[0])).toBe(saved(grants));

      const plugins = await Promise.all(flags.filter((_, i) => flags[i - 1] === "--plugin").map(bundled));
      const engine = await Engine.create({ plugins, reverseFields: flags.includes("--reverse-fields") });
      const { objects } = await engine.load([path("saved", input)]);
      for (const policy of policies) {
        const { rules } = await engine.loadRules(path("saved", policy), objects);
        expect(writeAclCsv(engine.grants(objects, rules)), policy).toBe(saved(grants));
      }
    },
  );

  it.each(cases.datasets.files)("gives the same grants for %s", async (file) => {
    const engine = await Engine.create();
    const { objects, rules } = await engine.load([path("saved", file)]);
    expect(writeAclCsv(engine.grants(objects, rules))).toBe(saved(cases.datasets.grants));
  });

  it("reads every setting of a configuration, and mines with them", async () => {
    const { formatVersion: _, ...settings } = JSON.parse(saved("config.json"));
    expect(await readConfig(path("saved", "config.json"))).toEqual(settings);
    const { stderr } = copyOfSaved().run("mine", "clinic.oral", "--config", "config.json");
    expect(stderr).toMatch(/^evolutionary: .*checked: exactly the ACL/m);
  });

  it("resumes a design from its runs, and makes none again", () => {
    const space = copyOfSaved();
    space.write("results/runs.jsonl", saved("runs.jsonl"));
    const { status, stdout, stderr } = space.run("experiment", "design.json", "-o", "results");
    expect([status, stderr]).toEqual([0, expect.stringContaining("4 runs, 4 already in results")]);
    expect(stdout).toContain("healthcare");
    expect(space.read("results/runs.jsonl")).toBe(saved("runs.jsonl"));
  });
});

async function bundled(name) {
  return (await import(repoPath(`packages/${name.split("/")[1]}/src/index.ts`))).default;
}
