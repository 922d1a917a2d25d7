import { checkPlugin } from "@orebac/conformance";
import { Engine } from "@orebac/engine";
import { parsePolicy } from "@orebac/grammar";
import { Acl, checkRules, Language } from "@orebac/model";
import closure from "@orebac/plugin-closure";
import negation from "@orebac/plugin-negation";
import numbers from "@orebac/plugin-numbers";
import sets from "@orebac/plugin-sets";
import { describe, expect, it } from "vitest";
import addresses from "../examples/custom-datatype.mjs";
import { officeText } from "./support/planted.js";

const MINERS = ["cover", "greedy", "evolutionary"];

describe.each([
  ["a numeric constraint", numbers, "subject.clearance >= resource.level and subject.team = resource.team"],
  ["thresholds", numbers, "subject.clearance > 4 and resource.due < 2025-03-01"],
  ["a subset", sets, "subject.tags subseteq resource.tags"],
  ["equal sets", sets, "subject.tags = resource.tags"],
  ["an intersection", sets, "subject.tags intersects resource.tags and subject.team = resource.team"],
  ["a negated constraint", negation, "subject.team = resource.team and subject != resource.author"],
  ["negated conditions", negation, "subject.team != team0 and resource.kind not in {kind1, kind2}"],
  ["nested folders", closure, "subject in resource.folder.parent*.owner"],
  ["reporting lines", closure, "subject in resource.author.boss+"],
  ["networks", addresses, "subject.address within 10.1.0.0/16 and subject.team = resource.team"],
])("a policy with %s", (_, plugin, atoms) => {
  const datatypes = (plugin.datatypes ?? []).map(({ name }) => name);
  const text = `${officeText(1, datatypes)}permit Person to read on Doc when ${atoms};
    permit Person to edit on Doc when subject = resource.author;`;
  const { objects, rules } = parsePolicy(text, { language: Language.oral(plugin) });
  const plain = parsePolicy(officeText(1, [])).objects;

  it.each(MINERS)("is recovered by %s", async (algorithm) => {
    const engine = await Engine.create({ algorithm, plugins: [plugin] });
    const acl = engine.grants(objects, rules);
    const mined = await engine.mine(acl);
    expect(
      mined.wsc,
      engine.writer("oral").writeRules(mined.rules.slice(0, 5), objects.classes),
    ).toBeLessThanOrEqual(1.1 * engine.wsc(objects).ofPolicy(rules));
    expect(() => checkRules(plain.classes, mined.rules)).toThrow();

    const same = (number) => plain.numberOf(objects.all[number].className, objects.all[number].id);
    const grants = [...acl].map((grant) => ({
      ...grant,
      subject: same(grant.subject),
      resource: same(grant.resource),
    }));
    const without = await (await Engine.create({ algorithm })).mine(new Acl(plain, grants));
    expect(mined.wsc).toBeLessThan(without.wsc);
  });
});

describe("conformance", () => {
  const samples = { Integer: [-3, 0, "+7", 10], Date: ["2024-02-29", "1999-12-31", "2024-03-01"] };
  it.each([
    [numbers, { samples }],
    [sets, {}],
    [closure, {}],
    [negation, { samples, plugins: [numbers, sets, closure] }],
    [addresses, { samples: { Address: ["10.0.0.1", "10.0.0.0/8", "10.1.2.3/32", "192.168.0.0/24"] } }],
  ])("of $name", (plugin, options) => expect(checkPlugin(plugin, options)).resolves.toBeUndefined());
});

it("a negated atom on a path with no value is true, and a closure ends on a cycle", async () => {
  const engine = await Engine.create({ plugins: [negation, closure] });
  const { objects, rules } = parsePolicy(
    `class P { boss: P? } P a { boss: b } P b { boss: a } P c {}
     permit P to meet on P when subject.boss != a and resource.id = c;
     permit P to rate on P when subject in resource.boss+ and resource.id = a;`,
    engine,
  );
  const named = [...engine.grants(objects, rules)].map(
    ({ subject, action }) => `${objects.nameOf(subject)} ${action}`,
  );
  expect(named).toEqual(["a meet", "a rate", "b rate", "c meet"]);
});

it.each(["2023-02-29", "2024-13-01", "1/2/2024"])("%s is no Date", (text) => {
  expect(numbers.datatypes[1].parse(text)).toBeUndefined();
});
