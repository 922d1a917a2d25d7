import { generateDataset } from "@orebac/datasets";
import { scoreHeldOut } from "@orebac/metrics";
import { Acl, meaningOf } from "@orebac/model";
import { expect, it } from "vitest";

const { objects, rules } = generateDataset("emr", { size: 4 });
const grants = [...meaningOf(objects, rules)];
const aclOf = (some) => new Acl(objects, some);

it("counts logged grants as agreed, though no rule gives them", () => {
  const scores = scoreHeldOut([], { truth: aclOf(grants.slice(0, 10)), heldOut: aclOf(grants.slice(0, 4)) });
  expect(scores).toEqual({ agreement: 0.6, recall: 0, wronglyGranted: 0 });
});

it("counts the held-out grants that rules miss, and the untrue ones that they give", () => {
  const beyond = { ...grants[0], action: "beyond the rules" };
  const truth = aclOf([beyond, ...grants.slice(5)]);
  expect(scoreHeldOut(rules, { truth, heldOut: aclOf([beyond, ...grants.slice(5, 8)]) })).toEqual({
    agreement: (truth.size - 1) / (truth.size + 5),
    recall: 0.75,
    wronglyGranted: 5 / truth.size,
  });
});

it("has no recall where nothing is held out", () => {
  const scores = scoreHeldOut(rules, { truth: aclOf(grants), heldOut: aclOf([]) });
  expect(scores).toEqual({ agreement: 1, recall: undefined, wronglyGranted: 0 });
});
