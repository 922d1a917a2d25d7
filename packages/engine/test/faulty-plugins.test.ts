import { Engine, mine } from "@orebac/engine";
import { parsePolicy } from "@orebac/grammar";
import { Language, meaningOf } from "@orebac/model";
import { describe, expect, it } from "vitest";
import { workspace } from "../../../test/support/cli.ts";

const teams = `class Team {} class User { team: Team } class Doc { team: Team }
  Team red {} Team blue {} User ann { team: red } User bob { team: blue } User cy { team: red }
  Doc x { team: red } Doc y { team: blue } Doc z { team: blue }
  permit User to read on Doc when subject.team = resource.team;`;
const aclOf = (text, language) => {
  const { objects, rules } = parsePolicy(text, { language });
  return meaningOf(objects, rules);
};
const evolutionary = { populationSize: 10, searchGenerations: 40, improvementGenerations: 10 };
/** Mines with one contribution, named x and chosen if its point takes one. */
const mineWith = async (point, contribution, settings = {}) => {
  const plugins = [{ name: "acme", [point]: [{ name: "x", ...contribution }] }];
  const registrations = (await Engine.create({ plugins })).registrations();
  const isChoice = registrations.some((each) => each.point === point && each.chosen);
  const use = { miners: "evolutionary", ...(isChoice && { [point]: "x" }) };
  return mine(aclOf(teams), { plugins, use, evolutionary, ...settings });
};
const late = () => Promise.reject(new Error("late"));

describe("a language built without the engine", () => {
  const ranks = `class P { rank: Rank, boss: P? } P a { rank: 1, boss: b } P b { rank: 2 }
    permit P to see on P when subject.rank outranks resource.rank;
    permit P to ask on P when subject.boss+ contains resource;`;
  const grantsWith = ({ datatype, operator, modifier, derive }) =>
    aclOf(
      ranks,
      Language.oral({
        name: "acme",
        datatypes: [{ name: "Rank", parse: Number, ...datatype }],
        operators: [
          { name: "outranks", holds: (a, b) => a > b, constraint: { accepts: () => true }, ...operator },
        ],
        pathModifiers: [{ name: "up", suffix: "+", follow: (start, next) => next(start), ...modifier }],
        operatorModifiers: derive && [{ name: "odd", derive }],
      }),
    );

  it("grants with sound parts, and reads NaN as no value", () => {
    expect(grantsWith({}).size).toBe(2);
    expect(() => grantsWith({ datatype: { parse: () => Number.NaN } })).toThrow(
      "expected a value of type Rank",
    );
  });

  it.each([
    [{ operator: { holds: late } }, /operators:outranks returned a Promise from "holds"/],
    [{ operator: { holds: (a, b) => a - b } }, /neither true nor false: "holds" gave 0/],
    [{ operator: { constraint: { accepts: late } } }, /a Promise from "accepts"/],
    [{ operator: { condition: { accepts: () => true } } }, /condition of .* needs a function "candidates"/],
    [{ operator: { spelling: ">" } }, /did you mean "spellings"/],
    [{ datatype: { parse: late } }, /datatypes:Rank returned a Promise/],
    [{ datatype: { parse: (text) => ({ text }) } }, /no string, number/],
    [{ modifier: { follow: () => [99] } }, /pathModifiers:up returned no list of the start/],
    [{ derive: late }, /a Promise from "derive"/],
    [{ derive: ({ name }) => ({ name: `odd-${name}` }) }, /operator odd-equal needs a function "holds"/],
  ])("refuses a faulty part (%#)", (parts, message) => expect(() => grantsWith(parts)).toThrow(message));
});

it.each([
  ["miners", "mine", () => [], /must return \{ rules \}/],
  ["miners", "create", late, /a Promise from "create"/],
  ["simplifications", "simplify", late, /a Promise from "simplify"/],
  ["simplifications", "simplify", (rule) => ({ ...rule, subjectType: "Usr" }), /ill-formed rule.*Usr/],
  ["ruleQualities", "score", late, /a Promise from "score"/],
  ["policyQualities", "cost", () => -1, /"cost" gave -1/],
  ["searchOperators", "mutate", late, /a Promise from "mutate"/],
  ["searchOperators", "cross", () => [late()], /a Promise within/],
  ["fitnesses", "score", () => [], /no list of numbers/],
  ["selections", "select", late, /a Promise from "select"/],
])("blames the result of %s.%s (%#)", async (point, key, faulty, message) => {
  const mining = mineWith(point, { [key]: faulty });
  await expect(mining).rejects.toThrow(`plugin "acme": ${point}:x returned`);
  await expect(mining).rejects.toThrow(message);
});

it("checks what is found, written and exported", async () => {
  const acme = {
    name: "acme",
    readers: [{ name: "x", extensions: [".x"], read: async () => ({ rule: [] }) }],
    writers: [{ name: "x", extension: ".x", writeRules: late, writeDataset: () => 7 }],
    exporters: [
      { name: "bare", export: () => ({ files: {} }) },
      { name: "eager", export: () => ({ files: new Map(), open: async () => late }) },
      {
        name: "terse",
        export: () => ({
          files: new Map(),
          open: async () => Object.assign(() => true, { decideAll: () => [] }),
        }),
      },
    ],
  };
  const engine = await Engine.create({ plugins: [acme] });
  const policy = parsePolicy(teams);
  await expect(engine.load([workspace({ "a.x": "text" }).path("a.x")])).rejects.toThrow(
    'did you mean "rules"',
  );
  expect(() => engine.writer("x").writeRules([], policy.objects.classes)).toThrow("a Promise");
  expect(() => engine.writer("x").writeDataset(policy)).toThrow("no string");
  await expect(engine.exporter("bare").export(policy)).rejects.toThrow("no { files }");
  const decide = await (await engine.exporter("eager").export(policy)).open();
  expect(() => decide({ subject: 0, resource: 0, action: "read" })).toThrow(
    "exporters:eager returned a Promise",
  );
  const { decideAll } = await (await engine.exporter("terse").export(policy)).open();
  expect(() => decideAll([{ subject: 0, resource: 0, action: "read" }])).toThrow("for each request");
});

describe("a change in place", () => {
  const anyConstraint = (tree) => tree.choices("constraint")[0];

  it.each([
    ["searchOperators", "mutate", (tree) => tree.actions.push("own")],
    ["searchOperators", "mutate", (tree) => tree.atomsOf("constraint").push(anyConstraint(tree))],
    ["searchOperators", "mutate", (tree) => tree.toRule().subjectCondition.push(1)],
    ["searchOperators", "mutate", (tree) => tree.choices("constraint").pop()],
    ["searchOperators", "mutate", (tree) => anyConstraint(tree).resourcePath.pop()],
    ["searchOperators", "mutate", (tree) => tree.choices("subjectCondition")[0].value.push("bob")],
    ["searchOperators", "mutate", (tree) => Object.assign(anyConstraint(tree), { operator: "in" })],
    ["selections", "select", (population) => population.reverse()],
    ["selections", "select", ([best]) => best.fitness.fill(0)],
    ["survivals", "survive", (population) => population.pop()],
    ["simplifications", "simplify", (rule) => rule.actions.pop()],
    ["miners", "mine", ({ acl }) => acl.objects.instances("User")[0].fields.set("team", "blue")],
    ["miners", "mine", ({ acl }) => acl.objects.all.reverse()],
    ["miners", "mine", ({ settings }) => Object.assign(settings.evolutionary, { populationSize: 1 })],
  ])("is blamed on %s.%s (%#)", (point, key, change) =>
    expect(mineWith(point, { [key]: change })).rejects.toThrow(`"acme": ${point}:x tried to change`),
  );

  it("does nothing in sloppy mode, and fresh lists may be sorted", async () => {
    const sloppy = new Function(
      "tree",
      'tree.subjectType = "Doc"; tree.actions[0] = "own"; tree.atoms().reverse();',
    );
    const { rules } = await mineWith("searchOperators", { mutate: sloppy });
    expect(rules).toEqual(parsePolicy(teams).rules);
  });
});

it("refuses a misspelt key, and keeps a contribution's own state", async () => {
  const mutate = (tree) => tree;
  await expect(mineWith("searchOperators", { wieght: 5, mutate })).rejects.toThrow('did you mean "weight"');
  const { rules } = await mineWith("searchOperators", { weights: [], height: 3, created: 0, mutate });
  expect(rules).toHaveLength(1);
});

describe("a getter that throws", () => {
  const withGetter = (key, owner = {}) =>
    Object.defineProperty(owner, key, {
      enumerable: true,
      get() {
        throw new Error("boom");
      },
    });
  const miner = (key) => withGetter(key, { name: "x", mine: () => ({ rules: [] }) });

  it.each([
    [() => withGetter("name"), '"unnamed": it'],
    [() => withGetter("miners", { name: "acme" }), '"acme": it'],
    [() => ({ name: "acme", provides: [withGetter("token")] }), '"acme": it'],
    [() => ({ name: "acme", miners: [miner("name")] }), '"acme": it'],
    [() => ({ name: "acme", miners: [miner("canStop")] }), '"acme": miners:x'],
    [() => ({ name: "acme", miners: [miner("cache")] }), '"acme": miners:x'],
    [() => ({ name: "acme", miners: [{ name: "x", create: () => miner("cache") }] }), '"acme": miners:x'],
  ])("is blamed on its plugin (%#)", (make, culprit) => {
    const plugin = make();
    const algorithm = culprit.endsWith(":x") ? "x" : undefined;
    return expect(mine(aclOf(teams), { plugins: [plugin], algorithm })).rejects.toThrow(
      `plugin ${culprit} threw as it was read: boom`,
    );
  });

  it.each([
    'export default { name: "acme",\n get miners() { throw new Error("boom") } };',
    'export default {\n get name() { throw new Error("boom") } };',
    'export default () => ({ name: "acme",\n get options() { throw new Error("boom") } });',
  ])("has its file and line (%#)", (text) =>
    expect(Engine.create({ plugins: [workspace({ "bad.mjs": text }).path("bad.mjs")] })).rejects.toThrow(
      /bad\.mjs:2:\d+: plugin "(acme|.*bad\.mjs)": it threw as it was read: boom/,
    ),
  );
});

describe("a miner made from another", () => {
  const wrapping = (name, inner) => ({
    name,
    create: (run) => run.all("miners").find((each) => each.name === inner),
  });
  const mineBy = (...miners) =>
    mine(aclOf(teams), { plugins: [{ name: "acme", miners }], algorithm: miners[0].name });

  it.each([
    [[wrapping("a", "greedy")]],
    [[wrapping("a", "b"), wrapping("b", "greedy")]],
    [[{ ...wrapping("greedy", "greedy"), replaces: true }]],
  ])("works (%#)", async (miners) =>
    expect((await mineBy(...miners)).rules).toEqual(parsePolicy(teams).rules),
  );

  it("is refused in a circle", () =>
    expect(mineBy(wrapping("a", "b"), wrapping("b", "a"))).rejects.toThrow("miners:a → miners:b → miners:a"));
});

it("warns of a fitness that is never used", async () => {
  const plugins = [{ name: "acme", fitnesses: [{ name: "x", score: () => [0] }] }];
  const warnings = async (settings) =>
    (await Engine.create({ plugins, ...settings })).warnings.map((each) => each.message);
  expect(await warnings({ use: { fitnesses: "x" } })).toEqual([
    expect.stringContaining("the algorithm is cover"),
  ]);
  expect(await warnings({ algorithm: "evolutionary" })).toEqual([
    expect.stringContaining("--use fitnesses=x"),
  ]);
  expect(await warnings({ algorithm: "evolutionary", use: { fitnesses: "x" } })).toEqual([]);
});

it.each([
  [
    'miners: [{ name: "cover", replaces: true,\n mine() {\n throw new Error("boom") } }]',
    /bad\.mjs:4:\d+: .*threw: boom/,
  ],
  ['miners: [{ name: "cover", replaces: true,\n mine: () => 7 }]', /bad\.mjs:3: plugin "acme"/],
  ["\n minors: []", /bad\.mjs:3: .*did you mean "miners".*there are datatypes, operators/],
  ["\n miners: [] []]", /bad\.mjs:3/],
])("the command gives the file and line (%#)", (text, message) => {
  const { run } = workspace({ "a.oral": teams, "bad.mjs": `export default { name: "acme",\n${text} };` });
  const { status, stderr } = run("mine", "a.oral", "--plugin", "bad.mjs");
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
