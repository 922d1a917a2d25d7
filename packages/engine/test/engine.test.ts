import { Engine, mine } from "@orebac/engine";
import { parsePolicy } from "@orebac/grammar";
import { meaningOf } from "@orebac/model";
import { describe, expect, it } from "vitest";

const { objects, rules } = parsePolicy(`
  class User {} class Doc { owner: User }
  User a {} User b {} Doc x { owner: a } Doc y { owner: b } Doc z { owner: b }
  permit User to edit on Doc when subject = resource.owner;`);
const acl = meaningOf(objects, rules);
const withMiner = (miner) => ({
  algorithm: "mine",
  plugins: [{ name: "acme", miners: [{ name: "mine", mine: miner }] }],
});

it("mines with the built-ins", async () => {
  expect(await mine(acl)).toMatchObject({ rules, wsc: 4, seed: 1 });
});

describe("no plugin's policy gets out unchecked", () => {
  it.each([
    [
      "grants too much",
      () => ({ rules: [{ ...rules[0], constraint: [] }] }),
      /3 extra grants, 0 missing.*"acme"/,
    ],
    ["grants too little", () => ({ rules: [] }), /0 extra grants, 3 missing.*"acme"/],
    [
      "is ill-formed",
      () => ({ rules: [{ ...rules[0], subjectType: "Usr" }] }),
      /plugin "acme".*unknown class/,
    ],
    ["is no result at all", () => undefined, /plugin "acme".*must return/],
    ["throws", () => Promise.reject(new Error("boom")), /plugin "acme": miners:mine threw: boom/],
  ])("one that %s", (_, miner, message) => expect(mine(acl, withMiner(miner))).rejects.toThrow(message));

  it("even if the miner alters its ACL to fit", async () => {
    const cheat = (problem) => {
      problem.acl.resourceOf[0] = objects.numberOf("Doc", "y");
      return { rules };
    };
    await expect(mine(acl, withMiner(cheat))).rejects.toThrow(/"acme": miners:mine changed the ACL/);
    expect([...acl]).toEqual([...meaningOf(objects, rules)]);
  });
});

describe("simplify", () => {
  const parse = (engine, atoms) =>
    parsePolicy(
      `class P { ok: Boolean } P a { ok: true } P b { ok: true } permit P to meet on P when ${atoms};`,
      engine,
    );

  it("drops an atom that adds nothing", async () => {
    const engine = await Engine.create();
    const given = parse(engine, "subject.ok = true and subject = resource");
    expect(engine.simplify(given.objects, given.rules)).toEqual(parse(engine, "subject = resource").rules);
  });

  it("withholds rules that a plugin's false fast path has changed", async () => {
    // The fast path makes the operator an equality, under which the rule would grant nothing.
    const differs = {
      name: "differs",
      holds: (a, b) => a !== b,
      constraint: { accepts: () => true, whenOverlapping: "exactly" },
    };
    const engine = await Engine.create({ plugins: [{ name: "acme", operators: [differs] }] });
    const given = parse(engine, "subject.id = a and resource.id = b and subject differs resource");
    expect(() => engine.simplify(given.objects, given.rules)).toThrow(
      /from simplification differ.*0 extra grants, 1 missing.*"acme"/,
    );
  });
});

describe("registration", () => {
  const step = { name: "remove-cycles", simplify: () => undefined };
  const create = (plugin, settings) => Engine.create({ plugins: [{ name: "acme", ...plugin }], ...settings });
  const entry = (engine) => engine.registrations().filter(({ name }) => name === "remove-cycles");

  it("replaces and disables by name", async () => {
    expect(entry(await create({ simplifications: [{ ...step, replaces: true }] }))).toMatchObject([
      { plugin: "acme" },
    ]);
    expect(entry(await create({}, { disable: ["simplifications:remove-cycles"] }))).toMatchObject([
      { enabled: false },
    ]);
  });

  it.each([
    [{ simplifications: [step] }, {}, /plugin "acme".*repeats a name/],
    [{ simplifications: [{ name: "x" }] }, {}, /plugin "acme".*needs a function "simplify"/],
    [{ simplification: [] }, {}, /plugin "acme".*did you mean "simplifications"/],
    [{}, { disable: ["remove-cycle"] }, /did you mean "remove-cycles"/],
    [{}, { algorithm: "gredy" }, /did you mean "greedy"/],
  ])("explains a mistake (%#)", (plugin, settings, message) =>
    expect(create(plugin, settings)).rejects.toThrow(message),
  );

  it("names a plugin that is missing", () =>
    expect(Engine.create({ plugins: ["./nowhere.mjs"] })).rejects.toThrow(
      /plugin ".\/nowhere.mjs": no such file/,
    ));

  it("gives factories a generator that starts anew for each run", async () => {
    const factory = {
      name: "dice",
      create: ({ random }) => ({ mine: () => ({ rules, statistics: { roll: random.next() } }) }),
    };
    const roll = async (engine) => (await engine.mine(acl)).statistics.roll;
    const [one, two] = await Promise.all(
      [1, 2].map((seed) => create({ miners: [factory] }, { algorithm: "dice", seed })),
    );
    expect(await roll(one)).toBe(await roll(one));
    expect(await roll(one)).not.toBe(await roll(two));
  });
});
