import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkExport } from "@orebac/evaluator";
import { exportCedar } from "@orebac/export-cedar";
import { parsePolicy } from "@orebac/grammar";
import { Language, meaningOf } from "@orebac/model";
import closure from "@orebac/plugin-closure";
import negation from "@orebac/plugin-negation";
import numbers from "@orebac/plugin-numbers";
import sets from "@orebac/plugin-sets";
import { expect, it, onTestFinished } from "vitest";
import { forMovingPolicies } from "../../../test/support/moving-policy.js";
import { testRandom } from "../../../test/support/random-policy.js";
import { swept } from "../../../test/support/sweep.js";
import { openAuthorizer } from "../src/authorizer.js";

const language = Language.oral(numbers, sets, negation, closure);
const ANY_DEPTH = 5;

/** Asks Cedar every request, with the policies and schema of `before` and the entities of `after`. */
async function expectAgreementAfterMove({ rules, before, after }) {
  const [old, fresh] = [before, after].map((objects) => exportCedar({ objects, rules }).files);
  const [policies, schema] = [old.get("policies.cedar"), old.get("schema.cedarschema")];
  const decide = await openAuthorizer({ policies, schema, entities: fresh.get("entities.json") }, ANY_DEPTH);
  const { extra, missing } = checkExport(decide, rules, meaningOf(after, rules), {
    random: testRandom(1),
    denials: Number.POSITIVE_INFINITY,
  });
  expect([...extra, ...missing], policies).toEqual([]);
  expect([fresh.get("policies.cedar"), fresh.get("schema.cedarschema")]).toEqual([policies, schema]);
}

function moving(policy, ...objects) {
  const [before, after] = objects.map((each) => parsePolicy(`use negation; use sets; ${policy} ${each}`));
  return { rules: after.rules, before: before.objects, after: after.objects };
}

it("Cedar agrees when it is given the entities of other objects", () => {
  const samples = { Integer: [-3, 0, 10], Date: ["2024-02-29", "1999-12-31"] };
  return forMovingPolicies(
    swept(30),
    { awkward: true, size: 2, samples, language },
    expectAgreementAfterMove,
  );
});

it("an id keeps its meaning when its object changes class, and a class may gain its first object", () =>
  expectAgreementAfterMove(
    moving(
      `class Person {} class Intern extends Person {} class Staff extends Person {} class Doc { readers: Person* }
      permit Person to read on Doc when subject != eve;
      permit Person to both on Doc when resource.readers = {eve, bo};
      permit Person to only on Doc when resource.readers subseteq {eve, bo};`,
      "Intern eve {} Intern bo {} Doc a {}",
      `Staff eve {} Intern bo {} Person cy {}
      Doc a { readers: {eve, bo} } Doc b { readers: {eve} } Doc c { readers: {eve, bo, cy} }`,
    ),
  ));

it("a required value may become unknown", () =>
  expectAgreementAfterMove(
    moving(
      "class Team {} class User { team: Team } permit User to join on Team when subject.team = resource;",
      "Team red {} User ann { team: red }",
      "Team red {} User ann { team: ? } User bo { team: red }",
    ),
  ));

it("lists the entities to delete, and those to add or replace, since an earlier export", () => {
  const since = mkdtempSync(join(tmpdir(), "orebac-since-"));
  onTestFinished(() => rmSync(since, { recursive: true }));
  const policy = (objects) =>
    parsePolicy(
      `class Doc { open: Boolean } ${objects} permit Doc to read on Doc when resource.open = true;`,
    );
  const now = {
    ...policy("Doc a { open: true } Doc b { open: false } Doc d { open: true }"),
    options: { since },
  };
  expect(() => exportCedar(now)).toThrow(/"entities.json" .* is missing/);
  const earlier = exportCedar(policy("Doc a { open: true } Doc b { open: true } Doc c { open: true }"));
  for (const [name, text] of earlier.files) writeFileSync(join(since, name), text);
  const { files } = exportCedar(now);
  expect(JSON.parse(files.get("delete.json"))).toEqual([{ type: "Doc", id: "c" }]);
  expect(JSON.parse(files.get("add.json"))).toEqual(JSON.parse(files.get("entities.json")).slice(1));
});
