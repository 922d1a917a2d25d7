import { checkExport, Engine } from "@orebac/engine";
import { exportCedar } from "@orebac/export-cedar";
import { parsePolicy } from "@orebac/grammar";
import { Acl, InputError, Language, meaningOf, Problems } from "@orebac/model";
import closure from "@orebac/plugin-closure";
import negation from "@orebac/plugin-negation";
import sets from "@orebac/plugin-sets";
import { explain } from "@orebac/report";
import { expect, it } from "vitest";
import { masked } from "./support/masked.js";
import { forRandomPolicies, testRandom } from "./support/random-policy.js";
import { swept } from "./support/sweep.js";

const language = Language.oral(closure, negation, sets);
const example = parsePolicy(`use negation; class Team {} class User { team: Team }
  Team red {} User ann { team: ? }
  permit User to join on Team when subject.team != resource;`);

it.each(["greedy", "evolutionary"])("the %s miner is exact on unknown values", async (miner) => {
  const engine = await Engine.create({
    algorithm: miner,
    mspl: 2,
    mrpl: 2,
    mtpl: 2,
    evolutionary: { populationSize: 20, searchGenerations: 30, improvementGenerations: 10 },
  });
  await forRandomPolicies(swept(25), { language, size: 3 }, async ({ objects: complete, rules }, seed) => {
    const objects = masked(complete, seed);
    const acl = new Acl(objects, [...meaningOf(complete, rules)]);
    const mined = await engine.mine(acl);
    expect([...meaningOf(objects, mined.rules)]).toEqual([...acl]);
  });
});

it("Cedar grants what is definitely true, or the export is refused", async () => {
  let exported = 0;
  await forRandomPolicies(swept(60), { language, size: 2 }, async ({ objects: complete, rules }, seed) => {
    const objects = masked(complete, seed, 0.3);
    const result = new Problems().attempt(() => exportCedar({ objects, rules }));
    if (!result) return;
    exported++;
    const options = { random: testRandom(1), denials: Number.POSITIVE_INFINITY };
    const { extra, missing } = checkExport(await result.open(), rules, meaningOf(objects, rules), options);
    expect([...extra, ...missing]).toEqual([]);
  });
  expect(exported).toBeGreaterThan(swept(15));
  expect(() => exportCedar(example)).toThrow(InputError);
  expect(() => exportCedar(example)).toThrow('the team of User "ann" is unknown');
});

it("explain names the unknown value that a request turns on", () => {
  const { objects, rules } = example;
  const request = { subject: objects.numberOf("User", "ann"), resource: objects.numberOf("Team", "red") };
  const explanation = explain(objects, rules, { ...request, action: "join" });
  expect(explanation).toMatchObject({ allowed: false, unknown: ["team of User ann"] });
  expect(explanation.rules[0].steps[0].evidence).toContain("User ann → team: unknown");
  expect(explain(objects, rules, { ...request, action: "leave" }).unknown).toBeUndefined();
});
