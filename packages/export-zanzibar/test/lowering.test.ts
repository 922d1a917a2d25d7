import { parsePolicy } from "@orebac/grammar";
import { printDataset } from "@orebac/grammar/printer";
import { expect, it } from "vitest";
import { masked } from "../../../test/support/masked.js";
import { memberships } from "../../../test/support/memberships.js";
import { forMovingPolicies } from "../../../test/support/moving-policy.js";
import { swept } from "../../../test/support/sweep.js";
import { lower } from "../src/lowering/lower.js";
import { interpret } from "./interpreter.js";
import { disagreements, language, samples } from "./policies.js";

const parse = (text, extensions = []) => parsePolicy(text, { language: language.with(extensions) });

function expectAgreement(policy, model = lower(policy)) {
  const lowered = lower(policy);
  expect([lowered.types, lowered.caveats]).toEqual([model.types, model.caveats]);
  const answer = interpret(model, lowered.relationships());
  const wrong = disagreements(policy, (requests) =>
    requests.map(lowered.checkOf).map((check) => check !== undefined && answer(check)),
  );
  if (wrong.length > 0) expect(wrong, printDataset(policy)).toEqual([]);
  return lowered;
}

const linesOf = (lowered) =>
  Array.from(
    lowered.relationships(),
    ({ resource, relation, subject }) => `${resource.id}#${relation}@${subject.id ?? "*"}`,
  );

it("random policies keep their model and their meaning as objects move and values become unknown", () =>
  forMovingPolicies(
    swept(120),
    { awkward: true, size: 3, samples, language },
    ({ rules, before, after }, seed) => {
      const model = lower({ objects: before, rules });
      expectAgreement({ objects: after, rules }, model);
      expectAgreement({ objects: masked(after, seed), rules }, model);
    },
  ));

it("a closure's start counts only if it has the field's type, and proves nothing of its class", () => {
  expectAgreement(
    parse(`class Node { up: Folder?, down: Node? } class Folder extends Node { next: Folder? }
      Node n { up: f } Folder f { up: g, next: g } Folder g { down: n }
      permit Node to a on Node when subject in resource.up*;
      permit Node to b on Node when subject.up* contains resource;
      permit Folder to c on Folder when subject in resource.next* and subject.next* contains resource;`),
  );
});

it("stores a relationship per fact, shares helpers, and puts each rule on its permission", () => {
  const lowered = expectAgreement(
    parse(`class User { team: Team } class Team {} class Project { team: Team, open: Boolean } class Doc { project: Project }
      Team t {} User u { team: t } User v { team: t } Project p { team: t, open: true } Doc d { project: p } Doc e { project: p }
      permit User to read on Doc when subject.team = resource.project.team;
      permit User to edit on Doc when resource.project.open = true and subject.team = resource.project.team;
      permit User to edit on Doc when subject in {u, gone} and resource = e;`),
  );
  expect(linesOf(lowered).sort()).toEqual([
    "d#project@p",
    "e#granted_edit@u",
    "e#project@p",
    "p#open@*",
    "p#team@t",
    "t#Users@u",
    "t#Users@v",
  ]);
  const permissions = lowered.types.flatMap((type) => type.permissions);
  expect(permissions.filter(({ action }) => !action)).toHaveLength(1);
  expect(permissions.find(({ action }) => action === "edit").comment.match(/permit/g)).toHaveLength(2);
});

it("a named relation is a relation, which the application is told to keep", () => {
  const { types, notes } = expectAgreement(memberships());
  expect(types.find(({ name }) => name === "Org").relations.map(({ name }) => name)).toContain("admins");
  expect(notes.join("\n")).toContain("keep Org#admins up to date: relation Org.admins = ");
});

it("reports the longest chain, or a cycle, of each relation that a closure follows", () => {
  const reachWith = (top) =>
    lower(
      parse(`class F { parent: F? } F a { parent: b } F b { parent: c } F c { ${top} }
        permit F to read on F when subject in resource.parent+;`),
    ).reach();
  expect(reachWith("")).toEqual({
    depth: 5,
    recursions: [{ type: "F", relation: "parent", rules: [1], longest: 2 }],
  });
  expect(reachWith("parent: b").recursions[0].cycle).toEqual(["b", "c"]);
});

it("lists what a plugin's path modifier reaches", () => {
  const twice = { name: "twice", suffix: "^", follow: (start, next) => next(start).flatMap(next) };
  expectAgreement(
    parse(
      `class F { parent: F? } F a { parent: b } F b { parent: c } F c {}
      permit F to up on F when subject in resource.parent^; permit F to down on F when subject.parent^ contains resource;`,
      [{ name: "twice", pathModifiers: [twice] }],
    ),
  );
});

it("refuses every rule whose constraint has no translation, and needs none for a condition", () => {
  const accepts = () => true;
  const holds = (left, right) => left % right === 0;
  const forms = { constraint: { accepts }, condition: { accepts, constant: "single", candidates: () => [] } };
  const plugin = { name: "multiples", operators: [{ name: "times", holds, ...forms }] };
  const policyOf = (...atoms) =>
    parse(
      `class P { n: Integer } P a { n: 2 } P b { n: 3 } ${atoms.map((atom, i) => `permit P to a${i} on P when ${atom};`).join(" ")}`,
      [plugin],
    );
  expectAgreement(policyOf("subject.n times 2", "resource.n not times 3"));
  expect(() =>
    lower(policyOf("subject.n times resource.n", "subject.n = 2", "subject.n not times resource.n")),
  ).toThrow(
    /rule 1 cannot be exported: the operator "times" of the plugin "\S+" has no translation.*\n.*rule 3 cannot/,
  );
});
