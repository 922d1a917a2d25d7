import { readdirSync, readFileSync } from "node:fs";
import { Engine } from "@orebac/engine";
import { parsePolicy } from "@orebac/grammar";
import { normalizeRules } from "@orebac/model";
import ts from "typescript";
import { describe, expect, it, vi } from "vitest";
import nsga2 from "../examples/nsga2.js";
import { typedEntries } from "../scripts/releases/types.mjs";
import { repoPath, workspace } from "./support/cli.js";
import { testRandom } from "./support/random-policy.js";

const read = (path) => readFileSync(repoPath(path), "utf8");
const page = read("docs/guide.md");
const examples = readdirSync(repoPath("examples/guide")).map((name) => `examples/guide/${name}`);
const blocks = (language) =>
  [...page.matchAll(new RegExp(`\`\`\`(?:${language})\n(.*?)\`\`\``, "gs"))].map(([, text]) => text);
const commandFor = (name) =>
  blocks("sh")
    .find((line) => line.includes(`/${name}.ts`))
    .trim()
    .split(" ")
    .slice(1);
const quick = { populationSize: 30, searchGenerations: 150, improvementGenerations: 20 };

/** Does what the page's command for an example does, in this process. The engine checks that the rules are exact. */
async function follow(name, evolutionary = quick, hooks = {}) {
  const [, input, ...flags] = commandFor(name);
  const given = (flag) => flags.filter((_, at) => flags[at - 1] === flag);
  const engine = await Engine.create({
    plugins: [(await import(repoPath(given("--plugin")[0]))).default],
    algorithm: given("--algorithm")[0],
    use: Object.fromEntries(given("--use").map((pair) => pair.split("="))),
    evolutionary,
  });
  const { objects, rules } = await engine.load([repoPath(input)]);
  const acl = engine.grants(objects, rules);
  return { engine, acl, original: rules, ...(await engine.mine(acl, hooks)) };
}

it("links to each example, and shows the first ones as they are", () => {
  for (const file of examples) expect(page).toContain(`](../${file})`);
  const shown = ["mutation", "crossover", "fitness"].map((name) => read(`examples/guide/${name}.ts`));
  expect(blocks("ts|oral")).toEqual(shown);
});

it("has examples that compile strictly", () => {
  const files = [...examples.filter((file) => file.endsWith(".ts")), "examples/nsga2.ts"].map(repoPath);
  const program = ts.createProgram(files, {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2023.d.ts"],
    types: ["node"],
    paths: Object.fromEntries([...typedEntries(repoPath(""))].map(([name, file]) => [name, [file]])),
  });
  const faults = ts.getPreEmitDiagnostics(program);
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});

it("opens with a command that works from any folder", () => {
  const files = ["examples/emr.oral", "examples/guide/mutation.ts"];
  const { output } = workspace(Object.fromEntries(files.map((file) => [file, read(file)])));
  const { searchOperators } = JSON.parse(output(...commandFor("mutation"))).summary.statistics;
  expect(searchOperators["drop-longest"].survived).toBeGreaterThan(0);
});

it("the crossover has new offspring", async () => {
  expect((await follow("crossover")).statistics.searchOperators.uniform.survived).toBeGreaterThan(0);
});

it("the selection picks from the best tenth", async () => {
  const [{ select }] = (await import("../examples/guide/selection.js")).default.selections;
  const ranks = Array.from({ length: 30 }, (_, rank) => rank);
  expect(new Set(select(ranks, 50, { random: testRandom(1) }))).toEqual(new Set([0, 1, 2]));
  expect((await follow("selection")).statistics.generationsToBest).toBeGreaterThan(0);
});

it("the fitness ranks the search", async () => {
  let last = [];
  await follow("fitness", quick, { onGeneration: ({ fitness }) => (last = fitness) });
  expect([last.length, last[0], Math.sign(last[1])]).toEqual([2, 0, -1]);
});

it("the loop ends each search 300 generations after its best", async () => {
  const { searches, generationsToBest, searchOperators } = (await follow("loop")).statistics;
  const generations = Object.values(searchOperators).reduce((sum, each) => sum + each.applications, 0);
  expect(generations).toBe(generationsToBest + 300 * searches);
});

it("the simplification finds a shorter constraint", async () => {
  const { objects, rules } = parsePolicy(`class Team {} class Folder { team: Team } class User { team: Team }
    class Doc { folder: Folder, team: Team } Team red {} Team blue {} Folder f { team: red } Folder g { team: blue }
    User a { team: red } User b { team: blue } Doc x { folder: f, team: red } Doc y { folder: g, team: blue }
    permit User to read on Doc when subject.team = resource.folder.team;`);
  const pathFrom = (engine) => engine.simplify(objects, rules)[0].constraint[0].resourcePath;
  expect(pathFrom(await Engine.create())).toEqual(["folder", "team"]);
  expect(pathFrom((await follow("simplification")).engine)).toEqual(["team"]);
});

it("the miner gives a rule for each grant", async () => {
  const { rules, acl } = await follow("miner");
  expect(rules).toHaveLength(acl.size);
});

it("the datatype's rule is found again", async () => {
  const { rules, original, acl } = await follow("datatype");
  expect([acl.size, rules]).toEqual([6, normalizeRules(original)]);
});

describe("NSGA-II", () => {
  const member = (wsc, wanted, wrong = 0) => ({
    facts: { wsc, wanted, allowed: wanted, granted: wanted + wrong },
  });
  const survivors = (population, size) => new Set(nsga2.survivals[0].survive(population, { size }));

  it("keeps whole fronts first, then a front's ends, then its least crowded", () => {
    const [small, crowded, apart, large] = [member(2, 1), member(3, 2), member(4, 10), member(9, 20)];
    const [second, third, invalid] = [member(5, 10), member(6, 9), member(1, 99, 1)];
    const population = [invalid, third, crowded, large, second, apart, small];
    const order = [small, large, apart, crowded, second, third];
    for (let size = 2; size <= order.length; size++)
      expect(survivors(population, size)).toEqual(new Set(order.slice(0, size)));
  });

  it("prints fronts whose rules have the size and coverage that they state", async () => {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {});
    const { engine, acl, statistics } = await follow("nsga2", {});
    const tables = printed.mock.calls.map(([text]) => text.trim().split("\n"));
    printed.mockRestore();
    expect(tables).toHaveLength(statistics.searches);
    expect(tables.at(-1).join("\n")).toBe(blocks("text")[0].trim());
    const points = (table) => table.slice(2).map((line) => /^ *(\d+) +(\d+) +(.*)/.exec(line).slice(1));
    for (const [size, covers, text] of points(tables[0])) {
      const rule = parsePolicy(`${read("examples/emr.oral")}\n${text}`).rules.at(-1);
      expect([engine.wsc(acl.objects).ofRule(rule), engine.grants(acl.objects, [rule]).size]).toEqual([
        +size,
        +covers,
      ]);
    }
    const steps = tables
      .map(points)
      .flatMap((front) =>
        front.slice(1).map(([size, covers], at) => size - front[at][0] > 0 && covers - front[at][1] > 0),
      );
    expect(new Set(steps)).toEqual(new Set([true]));
  });
});
