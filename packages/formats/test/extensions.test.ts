import { join } from "node:path";
import { Engine } from "@orebac/engine";
import { builtinWriters, loadDataset, loadRules, writeAclCsv } from "@orebac/formats";
import { printRules } from "@orebac/grammar";
import { extensionName, meaningOf } from "@orebac/model";
import numbers from "@orebac/plugin-numbers";
import { describe, expect, it } from "vitest";
import { faultsOf, folderOf, load } from "./scratch.js";

const grantsIn = (objects, rules) => writeAclCsv(meaningOf(objects, rules)).split("\n").slice(1, -1);
const saved = (text, name = "p.oral") => join(folderOf({ [name]: text }), name);
const extensionsOf = ({ objects }) => objects.classes.language.extensions.map(extensionName);

const ALL = ["numbers", "sets", "negation", "closure"];
const TABLES = { "users.csv": "id,boss_id,level\na,,1\nb,a,2\nc,b,2\n" };
const DECLARED = { "m.oral": "class User { boss: User? } User a {} User b { boss: a } User c { boss: b }" };

describe("the bundled extensions", () => {
  it.each([
    ["inferred tables", TABLES, undefined, ALL],
    ["tables that opt out", TABLES, false, []],
    ["declared tables", { "users.csv": "id\na\n", "m.oral": "class User {}" }, undefined, []],
    ["declared classes", DECLARED, undefined, []],
    ["declared classes that opt in", DECLARED, true, ALL],
    ["attributes", { "p.abac": "userAttrib(u, a=1)\nresourceAttrib(r, a=1)" }, undefined, []],
  ])("are as documented for %s", async (_, files, extensions, names) => {
    expect(extensionsOf(await load(files, { extensions }))).toEqual(names);
    expect(extensionsOf(await (await Engine.create({ extensions })).load([folderOf(files)]))).toEqual(names);
  });

  it("do not repeat a plugin that was given, or bring back what was disabled", async () => {
    const engine = await Engine.create({ plugins: [numbers], disable: ["less"] });
    const { language } = (await engine.load([folderOf(TABLES)])).objects.classes;
    expect([language.operatorsSpelt("<=").length, language.operatorsSpelt("<").length]).toEqual([1, 0]);
  });

  it.each(builtinWriters)("are turned on by a policy that names them, in $name", async (writer) => {
    const rule = "permit User to see on User when subject not in resource.boss* and resource.id = b;";
    const first = await load({ ...DECLARED, "p.oral": rule }, { extensions: true });
    expect(printRules(first.rules, first.objects.classes)).toMatch(/^use closure, negation;\n/);
    const policy = saved(writer.writeRules(first.rules, first.objects.classes), `p${writer.extension}`);
    for (const files of [DECLARED, TABLES]) {
      const { objects } = await load(files, { extensions: false });
      expect(grantsIn(objects, (await loadRules(policy, objects)).rules)).toEqual(["c,b,see"]);
      const named = await loadDataset([folderOf(files)], { policy, extensions: false });
      expect(grantsIn(named.objects, named.policy)).toEqual(["c,b,see"]);
    }
  });

  it("leave a category of format 1 its grants, and its rules printable", async () => {
    const condition = { path: ["level", "id"], operator: "in", value: ["2"] };
    const constraint = [{ subjectPath: ["level"], operator: "equal", resourcePath: ["level"] }];
    const rule = {
      subjectType: "User",
      subjectCondition: [condition],
      resourceType: "User",
      constraint,
      actions: ["see"],
    };
    const { objects } = await load(TABLES);
    const old = (changed) =>
      loadRules(saved(JSON.stringify({ formatVersion: 1, rules: [changed] }), "p.json"), objects);
    const { rules, warnings } = await old(rule);
    expect(grantsIn(objects, rules)).toEqual(["b,b,see", "b,c,see", "c,b,see", "c,c,see"]);
    expect(warnings).toEqual([]);
    expect(printRules(rules, objects.classes)).toContain("subject.level = 2");
    const padded = await old({ ...rule, subjectCondition: [{ ...condition, value: ["02"] }] });
    expect(grantsIn(objects, padded.rules)).toEqual([]);
  });

  it("leave a class called Date to a policy that does not ask for numbers", async () => {
    const policy = "expect class User { date: Date } permit User to see on User when subject.date = soon;";
    const { objects, rules } = await load({ "users.csv": "id,date\na,soon\n", "p.oral": policy });
    expect(grantsIn(objects, rules)).toEqual(["a,a,see"]);
  });
});

it("names an outside plugin in a policy, and never loads it", async () => {
  const self = { name: "self", suffix: "~", follow: (start) => [start] };
  const engine = await Engine.create({ plugins: [{ name: "./self.mjs", pathModifiers: [self] }] });
  const rule = saved("permit User to see on User when subject in resource.boss~;");
  const { objects, policy } = await engine.load([folderOf(DECLARED)], { policy: rule });
  const files = { ...DECLARED, "p.oral": printRules(policy, objects.classes) };
  expect((await engine.load([folderOf(files)])).rules).toEqual(policy);
  expect(await faultsOf(load(files))).toMatchObject([
    { line: 1, column: 5, message: expect.stringContaining('--plugin "./self.mjs"') },
  ]);
});
