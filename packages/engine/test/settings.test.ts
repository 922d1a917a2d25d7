import { Engine, mergeSettings } from "@orebac/engine";
import { parsePolicy } from "@orebac/grammar";
import { meaningOf } from "@orebac/model";
import { expect, it, vi } from "vitest";

it("merges settings: the later value wins, lists are joined, and groups are merged", () => {
  const earlier = { seed: 1, mspl: 2, disable: ["single"], weights: { double: 1, action: 1 } };
  const later = { seed: 2, mspl: undefined, disable: ["double"], weights: { action: 0 } };
  expect(mergeSettings(earlier, later)).toEqual({
    seed: 2,
    mspl: 2,
    disable: ["single", "double"],
    weights: { double: 1, action: 0 },
  });
});

it("puts the user's settings above those of a preset", async () => {
  const { settings } = await Engine.create({ preset: "classic", weights: { double: 2 } });
  expect(settings).toMatchObject({
    algorithm: "evolutionary",
    weights: { double: 2, action: 0, crossover: 1 / 9 },
  });
});

const { objects, rules } = parsePolicy(`
  class Team {} class User { team: Team } class Doc { team: Team }
  Team red {} Team blue {} User a { team: red } User b { team: blue } Doc x { team: red } Doc y { team: blue }
  permit User to read on Doc when subject.team = resource.team;
  permit User to read, edit on Doc;`);
const [related, bare] = rules;

it("warns of settings that are given to a run, and not to the engine", async () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  const engine = await Engine.create({ algorithm: "greedy" });
  const acl = meaningOf(objects, rules);
  await engine.mine(acl, { keep: rules, signal: new AbortController().signal, onProgress() {} });
  await engine.mine(acl, { algorithm: "evolutionary", seed: 2 });
  await engine.audit(acl, { rules, accepted: [], cautious: true });
  await engine.learn({ permitted: acl }, { wrongGrantCost: 2, seed: 2 });
  expect(warn.mock.calls.flat()).toEqual([
    'engine.mine does not take "algorithm", "seed": give settings to Engine.create',
    'engine.audit does not take "cautious": give settings to Engine.create',
    'engine.learn does not take "seed": give settings to Engine.create',
  ]);
  warn.mockRestore();
});

it("says how to get an ACL if the input had none", async () => {
  await expect((await Engine.create()).mine(undefined)).rejects.toThrow("engine.grants(objects, rules)");
});

it("hands the miner each path limit under its own name", async () => {
  const spy = { name: "spy", mine: ({ limits }) => ({ rules, statistics: limits }) };
  const engine = await Engine.create({
    algorithm: "spy",
    plugins: [{ name: "acme", miners: [spy] }],
    mspl: 2,
    mrpl: 3,
    sped: 0,
    rped: 1,
    mtpl: 4,
  });
  expect((await engine.mine(meaningOf(objects, rules))).statistics).toEqual({
    maxSubjectPathLength: 2,
    maxResourcePathLength: 3,
    subjectExtraDistance: 0,
    resourceExtraDistance: 1,
    maxTotalPathLength: 4,
  });
});

it("compares a policy with a reference in that direction, under the user's weights", async () => {
  const engine = await Engine.create({ wsc: { actionWeight: 10 } });
  expect(engine.compare(objects, [related], [related, bare])).toEqual({
    policy: { rules: 1, wsc: 14 },
    reference: { rules: 2, wsc: 34 },
    syntacticSimilarity: 1,
    semanticSimilarity: 1,
  });
});
