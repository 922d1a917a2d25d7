import { describe, expect, it } from "vitest";
import { checkRules } from "../src/index.js";
import { classes, condition, constraint, messagesOf, rule } from "./clinic.js";

const withCondition = (...atom) => rule({ subjectType: "Doctor", subjectCondition: [condition(...atom)] });
const withConstraint = (...atom) => rule({ constraint: [constraint(...atom)] });
const faultsOf = (...rules) => messagesOf(() => checkRules(classes, rules));

describe("well-formedness", () => {
  it.each([
    ["1", withCondition("taem.id", "in", ["a"]), 'unknown field "taem"; did you mean "team"?'],
    ["1", withCondition("isTrainee.id", "in", ["a"]), "Boolean has no field"],
    ["1", withConstraint("isTrainee", "=", "author.isTrainee"), "class Person: unknown field"],
    ["2a", withConstraint("team", "=", "author"), "cannot compare Team with Doctor"],
    [
      "2a",
      { ...withConstraint("", "=", "author"), subjectType: "Nurse" },
      "cannot compare Nurse with Doctor",
    ],
    ["2b", withConstraint("team.id", "=", "team.id"), "not their ids"],
    ["3", withCondition("team", "in", ["a"]), "not Team objects"],
    ["4", withCondition("teams.id", "in", ["a"]), "single-valued path"],
    ["4", withCondition("team.id", "in", "a"), "a set of constants"],
    ["5", withCondition("team.id", "contains", "a"), "set-valued path"],
    ["5", withCondition("teams.id", "contains", ["a", "b"]), "one constant"],
    ["6", withConstraint("teams", "=", "team"), "single value on both sides"],
    ["7", withConstraint("team", "in", "team"), "a set on the right"],
    ["8", withConstraint("teams", "contains", "teams"), "single value on the right"],
    ["9", withConstraint("teams", "supseteq", "team"), "a set on both sides"],
  ])("enforces rule %s (case %#)", (number, draft, cause) => {
    const faults = faultsOf(draft);
    expect(faults).toEqual([expect.stringContaining(cause)]);
    expect(faults[0]).toContain(`well-formedness rule ${number}`);
  });

  it.each([
    [rule({ resourceType: "Noet" }), 'unknown class "Noet"; did you mean "Note"?'],
    [rule({ actions: [] }), "at least one action"],
    [rule({ actions: [""] }), "cannot be empty"],
    [withCondition("team.id", "in", []), "cannot be empty"],
    [withCondition("isTrainee", "=", "maybe"), "expected true or false"],
    [withCondition("teams.id", "contians", "a"), 'did you mean "contains"?'],
    [withCondition("boss*.id", "contains", "a"), "unknown path modifier"],
  ])("refuses other faults (case %#)", (draft, cause) => {
    expect(faultsOf(draft)).toEqual([expect.stringContaining(cause)]);
  });

  it("reports the faults of all rules together", () => {
    expect(faultsOf(rule({ actions: [] }), rule(), withConstraint("teams", "=", "team"))).toHaveLength(2);
  });

  it("resolves spellings, constants and implied ids", () => {
    const atoms = [
      condition("isTrainee", "=", "false"),
      { ...condition("team", "∈", ["b", "a"]), impliesId: true },
    ];
    const [checked] = checkRules(classes, [rule({ subjectType: "Surgeon", subjectCondition: atoms })]);
    expect(checked.subjectCondition).toEqual([
      condition("isTrainee", "in", [false]),
      condition("team.id", "in", ["a", "b"]),
    ]);
  });
});
