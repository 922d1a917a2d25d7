import { describe, expect, it } from "vitest";
import { checkRules, meaningOf, navigate } from "../src/index.js";
import { classes, condition, constraint, objects, rule } from "./clinic.js";

const pairsOf = (parts) =>
  [...meaningOf(objects, checkRules(classes, [rule(parts)]))]
    .map(({ subject, resource }) => `${objects.nameOf(subject)}>${objects.nameOf(resource)}`)
    .sort();

describe("the meaning of a rule", () => {
  it("covers subclasses, and no siblings", () => {
    expect(pairsOf({})).toHaveLength(6);
    expect(pairsOf({ subjectType: "Doctor" })).toEqual(["dan>blank", "dan>full", "sue>blank", "sue>full"]);
  });

  // Ned and the blank note have no values at all, so they must never appear.
  it.each([
    ["team", "=", "team"],
    ["team", "in", "teams"],
    ["teams", "contains", "team"],
    ["teams", "supseteq", "teams"],
    ["", "=", "author"],
    ["boss.boss.team", "=", "author.team"],
  ])("makes %j %s %j false without a value", (...atom) => {
    expect(pairsOf({ constraint: [constraint(...atom)] })).toEqual(["sue>full"]);
  });

  it("needs every condition", () => {
    const resourceCondition = [condition("teams.id", "contains", "a")];
    const subjectCondition = [condition("team.id", "in", ["a", "b"])];
    expect(pairsOf({ subjectCondition, resourceCondition })).toEqual(["dan>full", "sue>full"]);
  });

  it("navigates to a scalar, a sorted set or no value", () => {
    const from = (id, path) => navigate(objects, objects.all[objects.lookUp(id)[0]], path.split("."));
    expect(from("full", "author.isTrainee")).toBe(false);
    expect(from("dan", "boss.teams.id")).toEqual(["a", "b"]);
    expect([from("ned", "teams"), from("ned", "boss.team")]).toEqual([undefined, undefined]);
  });
});
