import { readdirSync, readFileSync } from "node:fs";
import { datasetNames, generateDataset } from "@orebac/datasets";
import { Engine } from "@orebac/engine";
import { writeAclCsv, writeCsv, writeTables } from "@orebac/formats";
import { membersOf, normalizeRules } from "@orebac/model";
import { describe, expect, it } from "vitest";
import { repoPath, workspace } from "./support/cli.js";
import { corpusPath, describeCorpus } from "./support/corpus.js";

const engine = await Engine.create();
const mineFolder = async (files) =>
  engine.mine((await engine.load([workspace(Object.fromEntries(files)).folder])).acl);

describe.each(datasetNames)("%s as tables", async (name) => {
  const { objects, rules } = generateDataset(name);
  const { classes, all } = objects;
  const acl = engine.grants(objects, rules);
  const fromOral = await engine.mine(acl);

  it("is mined without its class model, within 15% once inheritance is set aside", async () => {
    const files = writeTables({ objects, rules: [], acl });
    files.delete("model.oral");
    const copies = (rule) =>
      new Set(
        [...engine.grants(objects, [rule])].map(
          ({ subject, resource }) => all[subject].className + all[resource].className,
        ),
      ).size;
    const flat = fromOral.rules.reduce(
      (sum, rule) => sum + copies(rule) * engine.wsc(objects).ofRule(rule),
      0,
    );
    const mined = await mineFolder(files);
    expect(mined.wsc).toBeLessThanOrEqual(1.15 * flat);
    expect(mined.remarks.join()).not.toContain("seems to have mistakes");
  });

  it("gives the same rules with its class model, and ids from 1 in each table", async () => {
    const numberOf = (object) => String(object - objects.range(all[object].className).start + 1);
    const nameOf = (object) => `${all[object].className}:${numberOf(object)}`;
    const cell = ({ type, isReference }, value) =>
      membersOf(value ?? [])
        .map((member) =>
          isReference
            ? (classes.children(type).length > 0 ? nameOf : numberOf)(objects.numberOf(type, member))
            : member,
        )
        .join(";");
    const files = writeTables({ objects, rules: [] });
    for (const className of classes.names.filter((each) => files.has(`${each}.csv`))) {
      const fields = classes.fields(className);
      const rows = [...all.entries()]
        .filter(([, object]) => object.className === className)
        .map(([i, object]) => [
          numberOf(i),
          ...fields.map((field) => cell(field, object.fields.get(field.name))),
        ]);
      files.set(`${className}.csv`, writeCsv([["id", ...fields.map((field) => field.name)], ...rows]));
    }
    files.set(
      "acl.csv",
      writeCsv([...acl].map(({ subject, resource, action }) => [nameOf(subject), nameOf(resource), action])),
    );

    const oldId = (className, path, id) => {
      const type = path.slice(0, -1).reduce((owner, field) => classes.field(owner, field).type, className);
      return all[
        objects.range(id.includes(":") ? id.split(":")[0] : type).start + Number(id.split(":").at(-1)) - 1
      ].id;
    };
    const restored = (className, atoms) =>
      atoms.map((atom) =>
        atom.path.at(-1) === "id"
          ? { ...atom, value: atom.value.map((id) => oldId(className, atom.path, id)) }
          : atom,
      );
    const mined = (await mineFolder(files)).rules.map((rule) => ({
      ...rule,
      subjectCondition: restored(rule.subjectType, rule.subjectCondition),
      resourceCondition: restored(rule.resourceType, rule.resourceCondition),
    }));
    expect(normalizeRules(mined)).toEqual(fromOral.rules);
  });
});

it("mines the example exports, says what it inferred, and converts them to tables that give the same", () => {
  const { run, output } = workspace();
  const { stdout, stderr } = run("mine", repoPath("examples/exports"), "--verbose");
  expect(stdout).toContain("subject in resource.project.members");
  expect(stderr).toMatch(/inferred from the tables.*left out: users.email.* 4 rules out/s);
  output("convert", repoPath("examples/exports"), "--format", "tables", "-o", "copy");
  // The copy declares its classes, so its policy needs no preamble.
  expect(output("mine", "copy")).toBe(stdout.slice(stdout.indexOf("permit")));
});

describeCorpus("the published attribute-based policies and role data", () => {
  it("give their published grants, and are mined no larger than their own rules", async () => {
    const counts = {
      university: 168,
      healthcare: 51,
      "project-management": 189,
      "online-video": 78,
      "healthcare-sets_10_1": 1530,
      "university-sets_10_1": 10_769,
      synthetic_20_1_new: 778,
    };
    for (const folder of ["abac-lab", "xu-stoller"]) {
      for (const file of readdirSync(corpusPath(folder)).filter((each) => each.endsWith(".abac"))) {
        const name = file.replace(".abac", "");
        const { objects, rules } = await engine.load([corpusPath(folder, file)]);
        const acl = engine.grants(objects, rules);
        const lines = (text) => text.replaceAll(" ", "").trim().split(/\r?\n/);
        if (folder === "xu-stoller") expect(acl.size, name).toBe(counts[name]);
        else
          expect(lines(writeAclCsv(acl)).slice(1).sort()).toEqual(
            lines(readFileSync(corpusPath(folder, `${name}.acl.txt`), "utf8")).sort(),
          );
        expect((await engine.mine(acl)).wsc, name).toBeLessThanOrEqual(engine.wsc(objects).ofPolicy(rules));
      }
    }
  });

  it.each([
    ["hc", 296],
    ["domino", 794],
    ["fire1", 2151],
  ])("%s is mined no larger than its published roles", async (name, wsc) => {
    const { acl } = await engine.load([corpusPath("hp", `${name}.csv`)]);
    expect((await engine.mine(acl)).wsc).toBeLessThanOrEqual(wsc);
  });
});
