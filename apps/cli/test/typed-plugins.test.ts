import { cpSync, readFileSync } from "node:fs";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { repoPath, workspace } from "../../../test/support/cli.js";

/** The example, in a folder where no package is installed. */
function example(files = {}) {
  const space = workspace(files);
  cpSync(repoPath("examples/typed-plugin"), space.folder, { recursive: true });
  return space;
}
const LEVELS = "class User { level: Level } User a { level: 1 }";

describe("a TypeScript plugin outside the checkout", () => {
  it("is the one in the manual", () => {
    const text = readFileSync(repoPath("examples/typed-plugin/uniform.ts"), "utf8");
    expect(readFileSync(repoPath("docs/plugins.md"), "utf8")).toContain(text);
  });

  it("compiles strictly, unless a key is misspelt or a result is of the wrong type", () => {
    const define = (body) =>
      `import { definePlugin } from "@orebac/engine/plugin";\nexport default definePlugin({ name: "p", ${body} });`;
    const space = example({
      "right.ts": define(`
        searchOperators: [{ name: "a", weight: 2, mutate: (tree, { random }) => (random.chance(0.5) ? tree : undefined) }],
        selections: [{ name: "b", create: ({ random }) => ({ select: (all, count) => random.sample(all, count) }) }],
        fitnesses: [{ name: "c", score: (rule) => [rule.actions.length] }],
        simplifications: [{ name: "d", simplify: (rule, policy) => (policy.has(rule) ? undefined : rule) }],
        readers: []`),
      "weight.ts": define('searchOperators: [{ name: "a", wieght: 2, mutate: () => undefined }]'),
      "point.ts": define("serchOperators: []"),
      "async.ts": define('operators: [{ name: "a", holds: async () => true }]'),
      "class.ts": define('selections: [{ name: "a", useClass: class { choose() {} } }]'),
    });
    const config = { extends: repoPath("tsconfig.plugin.json") };
    const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, space.folder);
    const faults = ts.getPreEmitDiagnostics(ts.createProgram(fileNames, options));
    const said = faults.map(({ file, messageText }) => [
      file?.fileName.split("/").at(-1),
      ts.flattenDiagnosticMessageText(messageText, " "),
    ]);
    expect(Object.fromEntries(said)).toEqual({
      "weight.ts": expect.stringContaining("wieght"),
      "point.ts": expect.stringContaining("serchOperators"),
      "async.ts": expect.stringContaining("Promise"),
      "class.ts": expect.stringContaining("select"),
    });
  });

  it("has its option varied in an experiment, with no build step", () => {
    const space = example();
    space.output("experiment", "design.json", "-o", "out", "--threads", 1);
    const runs = space.read("out/runs.jsonl").trim().split("\n").map(JSON.parse);
    expect(runs.map(({ configuration }) => configuration).sort()).toEqual([
      "evolutionary plugins.uniform.rate=0",
      "evolutionary plugins.uniform.rate=0.5",
    ]);
    expect(runs[0].statistics).not.toEqual(runs[1].statistics);
  });

  it("has the command's own classes, and true lines in its stack traces", () => {
    const space = workspace({
      "in.oral": LEVELS,
      "orebac.config.json": '{ "plugins": [["./p.mts", { "word": "hello" }]] }',
      "where.ts":
        "interface Gone {\n  a: 1;\n}\nexport const where = (): string => new Error().stack as string;",
      "p.mts": `import { Random } from "@orebac/model";
        import { inject, singleton } from "tsyringe";
        import { tokens } from "@orebac/engine/plugin";
        import { where } from "./where.js";
        @singleton() class Level {
          constructor(random: Random, @inject(tokens.options) options: { word: string }) {
            console.error(options.word, random instanceof Random, where());
          }
          parse = Number;
        }
        export default () => ({ name: "p", datatypes: [{ name: "Level", useClass: Level }] });`,
    });
    const { status, stderr } = space.run("convert", "in.oral", "--plugin", "p.mts");
    expect([status, stderr]).toEqual([0, expect.stringMatching(/hello true .*where\.ts:4:.*p\.mts:7:/s)]);
  });
});
