import { Language, spellingOf } from "@orebac/model";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { forRandomPolicies } from "../../../test/support/random-policy.js";
import { swept } from "../../../test/support/sweep.js";
import { parseOral, parsePolicy } from "../src/index.js";
import {
  printCondition,
  printConstant,
  printConstraint,
  printDataset,
  printRules,
} from "../src/printer/index.js";

function expectRoundTrip(policy) {
  const { classes, all } = policy.objects;
  const read = parsePolicy(printDataset(policy), { language: classes.language });
  const declarations = (model) => model.names.map((name) => model.declaration(name));
  expect(declarations(read.objects.classes)).toEqual(declarations(classes));
  expect(read.objects.all).toEqual(all);
  expect(read.rules).toEqual(policy.rules);
}

const comparison = (name, spellings) => ({
  name,
  spellings,
  holds: (left, right) => left <= right,
  condition: { accepts: (path) => path.multiplicity !== "many", constant: "single", candidates: () => [] },
  constraint: { accepts: () => true },
});
const extended = Language.oral({
  datatypes: [{ name: "Number", parse: Number }],
  operators: [comparison("atMost", ["<="]), comparison("sharing", ["="]), comparison("odd", ["(and)"])],
  operatorModifiers: [
    {
      name: "not",
      derive: (base) => ({
        ...base,
        name: `not-${base.name}`,
        spellings: [`not ${spellingOf(base)}`],
        condition: base.condition && {
          ...base.condition,
          singletonSpelling: base.name === "in" ? "!=" : undefined,
        },
      }),
    },
  ],
  pathModifiers: [..."*+?^~"].map((suffix) => ({
    name: suffix,
    suffix,
    follow: (start, next) => next(start),
  })),
});

describe("printing", () => {
  it("lays out a policy for review", () => {
    const text = `class A { f: A?, g: A* }
class B extends A {}

A "two words" { f: b, g: {b, "two words"} }
B b {}

permit A to list on B;

permit A to edit, read on B
  when subject.f = b
   and subject.id in {b, "two words"}
   and resource.g contains b
   and subject in resource.g;
`;
    expect(printDataset(parsePolicy(text))).toBe(text);
    expect(printRules([], parsePolicy(text).objects.classes)).toBe("");
  });

  it("prints single atoms", () => {
    const condition = { path: ["dept", "id"], operator: "not-in", value: ["cs"] };
    expect(printCondition("resource", condition, extended)).toBe("resource.dept != cs");
    const constraint = { subjectPath: [], operator: "not-in", resourcePath: ["parent*"] };
    expect(printConstraint(constraint, extended)).toBe("subject not in resource.parent*");
  });

  it("quotes only where it must, and shows invisible characters", () => {
    const bare = ["hdo-7-0", "007", "-3", "2024-01-31", "10.0.0.0/8", "Zoë", "in"];
    expect(bare.map(printConstant)).toEqual(bare);
    expect(["null", "a.b", "1//2", "a\u202Eb"].map(printConstant)).toEqual([
      '"null"',
      '"a.b"',
      '"1//2"',
      '"a\\u202eb"',
    ]);
  });
});

describe("print then parse", () => {
  it("is the identity on awkward policies", () =>
    forRandomPolicies(swept(150), { awkward: true }, expectRoundTrip));

  it("is the identity with plugins, even where operators share a spelling", () =>
    forRandomPolicies(
      swept(200),
      { awkward: true, language: extended, samples: { Number: [-3, 0.5, 1e21, 1e-7] } },
      expectRoundTrip,
    ));

  it("keeps any text as an id, action or constant", () => {
    const units = ["binary", "grapheme-ascii", fc.constantFrom(..."01a.:/+-_#é名\uD800")];
    const texts = fc.oneof(...units.map((unit) => fc.string({ unit, minLength: 1, maxLength: 5 })));
    const property = fc.property(texts, (text) => {
      const c = printConstant(text);
      const { objects, rules } = parseOral(`A ${c} {} permit A to ${c} on A when subject.id = ${c};`);
      expect([objects[0].id, rules[0].actions[0], rules[0].subjectCondition[0].value]).toEqual([
        text,
        text,
        text,
      ]);
    });
    fc.assert(property, { seed: 1, numRuns: swept(3000) });
  });

  it.each("class extends permit to on when and subject resource null in contains true é-1".split(" "))(
    "lets %s name a class, a field, an object and an action",
    (w) => {
      const policy =
        parsePolicy(`class ${w} { ${w}: ${w}? } class Sub extends ${w} {} "${w}" "${w}" { ${w}: "${w}" }
        permit ${w} to "${w}" on ${w} when subject.${w} = "${w}" and subject.${w} = resource.${w}.${w};`);
      expect(policy.rules[0].constraint[0].resourcePath).toEqual([w, w]);
      expectRoundTrip(policy);
    },
  );
});
