import { generateDataset } from "@orebac/datasets";
import { Engine } from "@orebac/engine";
import { builtinWriters } from "@orebac/formats";
import { parsePolicy } from "@orebac/grammar";
import { drift } from "@orebac/metrics";
import { meaningOf } from "@orebac/model";
import { expect, it } from "vitest";
import { perform } from "../src/perform.js";

it("measures the errors of a mined policy on the other object models", async () => {
  const [own, other] = [1, 2].map((seed) => ({ dataset: "emr", size: 1, seed }));
  const aclOf = (source) => {
    const { objects, rules } = generateDataset(source.dataset, source);
    return meaningOf(objects, rules);
  };
  const settings = { algorithm: "greedy" };
  const { rules } = await (await Engine.create(settings)).mine(aclOf(own));
  const errors = drift(rules, aclOf(other));
  // So small a model misleads the miner, and unequal errors show which is which.
  expect(errors.wrongGrants).not.toBe(errors.wrongDenials);
  const { scores, sizes } = await perform({ source: own, siblings: [other], settings, plugins: [] }, []);
  expect(scores).toMatchObject({ ...errors, rules: rules.length });
  expect(sizes.grants).toBe(aclOf(own).size);
});

it("mines files with their extensions, and takes their relations to the other models", async () => {
  const sourceWith = (role) => {
    const { objects, rules } = parsePolicy(`class Role {} class User {} class Team {}
      class Seat { team: Team, user: User, role: Role }
      relation Team.leads = Seat[team = this and role = ${role}].user;
      Role a {} Role b {} Team t {} Team u {} User x {} User y {} User z {}
      Seat 1 { team: t, user: x, role: a } Seat 2 { team: u, user: y, role: a }
      Seat 3 { team: t, user: z, role: b }
      permit User to edit on Team when subject in resource.leads;`);
    const json = builtinWriters.find(({ name }) => name === "json");
    return { document: json.writeDataset({ objects, rules }), extensions: ["@orebac/plugin-closure"] };
  };
  const extensions = [];
  const spy = {
    name: "spy",
    mine: ({ acl }) => {
      extensions.push(...acl.objects.classes.language.extensions);
      const constraint = [{ subjectPath: [], operator: "in", resourcePath: ["leads"] }];
      const sides = {
        subjectType: "User",
        subjectCondition: [],
        resourceType: "Team",
        resourceCondition: [],
      };
      return { rules: [{ ...sides, constraint, actions: ["edit"] }] };
    },
  };
  const task = { source: sourceWith("a"), siblings: [sourceWith("b")], settings: { algorithm: "spy" } };
  const { scores } = await perform(task, [{ name: "spy", miners: [spy] }]);
  expect(extensions).toContain("@orebac/plugin-closure");
  // By the sibling's own `leads`, the rule would make no error.
  expect(scores.wrongDenials).toBe(1);
});
