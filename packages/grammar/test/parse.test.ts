import { assemble } from "@orebac/model";
import { describe, expect, it } from "vitest";
import { parseOral, parsePolicy, printDataset } from "../src/index.js";

const POLICY = `# Who may read what
class Team {}
class Person { team: Team?, teams: Team* }
class Doctor extends Person { isTrainee: Boolean }
class Note { author: Person, teams: Team *, }

Team a {}
Team 007 {};
Doctor "Dr. \\"No\\"" { isTrainee: false, team: null, teams: {a, 007} } // no team
Note n { author: "Dr. \\"No\\"", teams: {} }

permit Doctor to read, edit on Note
  when subject.isTrainee = false
   and subject.team in {a, 007}
   and resource.teams contains a
   and subject = resource.author
   and subject.teams supseteq resource.teams;
`;
const canonical = (text) => printDataset(parsePolicy(text));
const conditionOf = (atom) => parseOral(`permit A to r on B when ${atom};`).rules[0].subjectCondition[0];

describe("parsing", () => {
  it("reads classes, objects and rules", () => {
    const { objects, rules } = parsePolicy(POLICY);
    expect(objects.classes.fields("Doctor").map((f) => [f.name, f.type, f.multiplicity])).toEqual([
      ["team", "Team", "optional"],
      ["teams", "Team", "many"],
      ["isTrainee", "Boolean", "one"],
    ]);
    const [doctor] = objects.instances("Doctor");
    expect(doctor.id).toBe('Dr. "No"');
    expect(Object.fromEntries(doctor.fields)).toEqual({ isTrainee: false, teams: ["007", "a"] });
    expect(rules).toEqual([
      {
        subjectType: "Doctor",
        subjectCondition: [
          { path: ["isTrainee"], operator: "in", value: [false] },
          { path: ["team", "id"], operator: "in", value: ["007", "a"] },
        ],
        resourceType: "Note",
        resourceCondition: [{ path: ["teams", "id"], operator: "contains", value: "a" }],
        constraint: [
          { subjectPath: [], operator: "equal", resourcePath: ["author"] },
          { subjectPath: ["teams"], operator: "supseteq", resourcePath: ["teams"] },
        ],
        actions: ["edit", "read"],
      },
    ]);
  });

  it.each([
    ["CRLF", POLICY.replaceAll("\n", "\r\n")],
    ["CR", POLICY.replaceAll("\n", "\r")],
    ["a byte order mark", `\uFEFF${POLICY}`],
    ["tabs", POLICY.replaceAll("  ", "\t")],
    ["non-breaking spaces", POLICY.replace(/(?<!Dr\.) /g, "\u00A0")],
    ["no final line break", `${POLICY}# end`],
    ["closing ids", POLICY.replace("team in", "team.id in")],
    [
      "symbols",
      POLICY.replaceAll(" and ", "∧")
        .replace(" in ", "∈")
        .replace(" contains ", "∋")
        .replace(" supseteq ", "⊇"),
    ],
  ])("reads the same policy with %s", (_, text) => expect(canonical(text)).toBe(canonical(POLICY)));

  it("reads an empty file", () => {
    expect(parseOral("\uFEFF # nothing")).toEqual({ classes: [], objects: [], rules: [] });
  });

  it("locates drafts, and leaves checking them to assemble", () => {
    const rules = parseOral("\n permit A to r on A\n when subject.f = true;", "p.oral");
    expect(rules.rules[0].at).toEqual({ file: "p.oral", line: 2, column: 2 });
    expect(rules.rules[0].subjectCondition[0].at).toEqual({ file: "p.oral", line: 3, column: 7 });
    expect(assemble([rules, parseOral("class A { f: Boolean }")]).rules).toHaveLength(1);
  });

  it.each(["<=", "!=", "⊆", "∉", "->", "not in", "not contains", "not >=", "not ∈", "close to", "< >"])(
    "takes %s as an operator",
    (operator) => expect(conditionOf(`subject.f ${operator} x`)).toMatchObject({ operator, value: "x" }),
  );

  it.each([
    "10.0.0.0/8",
    "1.2.3",
    "-3",
    "007",
    "1e+21",
    "hdo-7-0",
    "2024-01-31T09:30:00+01:00",
    "2001:db8::1",
  ])("keeps the literal %s as text", (value) =>
    expect(conditionOf(`subject.f>=${value}// why\n`)).toMatchObject({ operator: ">=", value }),
  );

  it.each([..."*+?^~"])("reads the path modifier %s", (suffix) => {
    expect(conditionOf(`subject.a${suffix}.in${suffix} in x`).path).toEqual([`a${suffix}`, `in${suffix}`]);
  });

  it("reads huge sets, texts and rules", () => {
    const many = (text, separator) => Array(130_000).fill(text).join(separator);
    expect(conditionOf(`subject.f in {${many("a", ",")}}`).value).toHaveLength(130_000);
    expect(conditionOf(`subject.f = "${many("ab", "")}"`).value).toHaveLength(260_000);
    expect(conditionOf(`subject.${many("f", ".")} = x`).path).toHaveLength(130_000);
  });
});
