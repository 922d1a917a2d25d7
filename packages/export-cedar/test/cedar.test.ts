import { datasetNames, generateDataset } from "@orebac/datasets";
import { checkExport, Engine } from "@orebac/engine";
import { exportCedar } from "@orebac/export-cedar";
import { parsePolicy } from "@orebac/grammar";
import { Language, meaningOf, ObjectModel } from "@orebac/model";
import closure from "@orebac/plugin-closure";
import negation from "@orebac/plugin-negation";
import numbers from "@orebac/plugin-numbers";
import sets from "@orebac/plugin-sets";
import { expect, it } from "vitest";
import { caseStudies, describeCorpus } from "../../../test/support/corpus.js";
import { memberships } from "../../../test/support/memberships.js";
import { forRandomPolicies, testRandom } from "../../../test/support/random-policy.js";

const engine = await Engine.create();

/** Opening an export validates it strictly. */
async function expectAgreement(dataset, denials, acl = engine.grants(dataset.objects, dataset.rules)) {
  const { open, files } = exportCedar(dataset);
  const check = checkExport(await open(), dataset.rules, acl, { random: testRandom(1), denials });
  expect([...check.extra, ...check.missing], files.get("policies.cedar")).toEqual([]);
  return check;
}

it.each(datasetNames)("Cedar agrees on %s", async (name) => {
  const size = { "e-document": 40, workforce: 4, emr: 5 }[name] ?? 1;
  expect((await expectAgreement(generateDataset(name, { size }), 200)).denials).toBeGreaterThan(100);
});

it("Cedar agrees on every possible request of random policies, with every extension and awkward ids", () => {
  const samples = { Integer: [-3, 0, 10], Date: ["2024-02-29", "1999-12-31"] };
  return forRandomPolicies(
    60,
    { awkward: true, size: 2, samples, language: Language.oral(numbers, sets, negation, closure) },
    async (dataset) => {
      const acl = meaningOf(dataset.objects, dataset.rules);
      const { denials } = await expectAgreement(dataset, Number.POSITIVE_INFINITY, acl);
      expect(denials + acl.size).toBe(
        dataset.objects.all.length ** 2 * new Set(dataset.rules.flatMap(({ actions }) => actions)).size,
      );
    },
  );
});

it("keeps names that mean something in Cedar as text, and says what it renamed or precomputed", async () => {
  const dataset = parsePolicy(String.raw`
    class Action { if: Long?, has-x: Long*, __proto__: Boolean } class Long { then: Büro } class Büro {}
    Büro "\"); permit (principal, action, resource); //" {} Long like { then: "\"); permit (principal, action, resource); //" }
    Action "a\\\n" { if: like, has-x: {like}, __proto__: true } Action true { __proto__: true }
    permit Action to "for\"bid" on Büro when subject.if.then = resource and subject.__proto__ = true;
    permit Action to in on Long when subject.has-x.then contains "\"); permit (principal, action, resource); //";`);
  await expectAgreement(dataset, Number.POSITIVE_INFINITY);
  expect(exportCedar(dataset).notes.join("\n")).toMatch(
    /Action is the entity type Action_.*keep Action_.has-xThen up to date/s,
  );
});

it("renames a class whose plain spelling is a reserved word, and keeps the words of schemas", async () => {
  const names = [
    "ís",
    "is_",
    "名前cedar",
    "名",
    "entity",
    "action",
    "namespace",
    "type",
    "tags",
    "enum",
    "principal",
    "context",
    "forbid",
  ];
  const classes = names.map(
    (name) => `class ${name} { ${name}: ${name}?, __entity: Boolean } ${name} a { ${name}: a, __entity: true }
    permit ${name} to see on ${name} when subject = resource.${name};`,
  );
  const dataset = parsePolicy(classes.join("\n"));
  await expectAgreement(dataset, Number.POSITIVE_INFINITY);
  expect(exportCedar(dataset).notes[0]).toContain("the class ís is the entity type is__");
});

it("refuses an id with a lone surrogate, by name", () => {
  const { objects, rules } = parsePolicy("class K {} permit K to see on K;");
  const broken = new ObjectModel(objects.classes, [{ className: "K", id: "a\ud800", fields: [] }]);
  expect(() => exportCedar({ objects: broken, rules })).toThrow(
    String.raw`"a\ud800", the id of an object of class K`,
  );
});

const repeat = (count, text, separator = " ") =>
  Array.from({ length: count }, (_, i) => text(i)).join(separator);

it.each([
  [
    "paths through many subclasses",
    `class Org { boss: P? } class P { org: Org? } ${repeat(8, (i) => `class P${i} extends P {} P${i} p${i} { org: o${i % 2} }`)}
    class Doc { owner: P } Org o0 { boss: p3 } Org o1 {} ${repeat(3, (i) => `Doc d${i} { owner: p${i} }`)}
    permit Doc to see on Doc when subject.owner.org.boss = resource.owner.org.boss;`,
  ],
  [
    "600 alternatives",
    `class P {} ${repeat(600, (i) => `class P${i} extends P {}`)} class Doc { owner: P } P599 p {} P0 q {}
    Doc d { owner: p } Doc e { owner: q } permit Doc to see on Doc when subject.owner = resource.owner;`,
  ],
  [
    "600 conditions",
    `use negation; class P {} P p599 {} P q {} permit P to see on P when ${repeat(600, (i) => `subject != p${i}`, " and ")};`,
  ],
])("Cedar agrees on a rule with %s", (_, policy) =>
  expectAgreement(parsePolicy(policy), Number.POSITIVE_INFINITY),
);

it("exports the relations in use as attributes, with their definitions", async () => {
  const dataset = memberships();
  await expectAgreement(dataset, Number.POSITIVE_INFINITY);
  const { files, notes } = exportCedar(dataset);
  expect(files.get("schema.cedarschema")).toContain(
    "admins: Set<User>, // precomputed: relation Org.admins = ",
  );
  expect(files.get("policies.cedar")).toContain("// relation User.homes = ");
  expect(notes.join("\n")).toContain("keep Org.admins up to date");
  expect([...files.values()].join()).not.toContain("guests");
});

it("the check finds an engine that leaves out one atom, even with no random denials", () => {
  const { objects, rules } = generateDataset("healthcare");
  const loose = engine.grants(
    objects,
    rules.map((rule) =>
      rule.constraint.length > 1 ? { ...rule, constraint: rule.constraint.slice(1) } : rule,
    ),
  );
  expect(
    checkExport((request) => loose.has(request), rules, engine.grants(objects, rules), {
      random: testRandom(1),
      denials: 0,
    }).extra.size,
  ).toBeGreaterThan(0);
});

describeCorpus("the authors' case studies", () => {
  it.each([0, -1])("are exported to Cedar: file %i", async (at) => {
    await expectAgreement(await engine.load([`${caseStudies().at(at)}.abac_txt`]), 200);
  });
});
