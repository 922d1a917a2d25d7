import { datasetNames, generateDataset } from "@orebac/datasets";
import { checkExport, Engine } from "@orebac/engine";
import { exportCedar } from "@orebac/export-cedar";
import { parsePolicy } from "@orebac/grammar";
import { Language, meaningOf } from "@orebac/model";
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
