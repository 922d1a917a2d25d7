import { checkPlugin } from "@orebac/conformance";
import { Engine } from "@orebac/engine";
import { Evaluator } from "@orebac/evaluator";
import { parsePolicy } from "@orebac/grammar";
import { Language, meaningOf, oralParts } from "@orebac/model";
import negation from "@orebac/plugin-negation";
import numbers from "@orebac/plugin-numbers";
import sets from "@orebac/plugin-sets";
import { expect, it } from "vitest";
import { workspace } from "./support/cli.js";

const constraint = {
  accepts: (...paths) => paths.every((p) => p.type === "Integer" && p.multiplicity !== "many"),
};
const divides = { name: "divides", holds: (a, b) => b % a === 0, constraint };
const multiple = { name: "multiple", holds: (a, b) => a % b === 0, constraint, converse: "divides" };
const plugin = (...operators) => ({ name: "division", operators });
const declaring = (changes) => plugin({ ...divides, converse: "multiple" }, { ...multiple, ...changes });

const language = Language.oral(numbers, sets, negation, plugin(divides));
const policy = (atom, known = language) =>
  parsePolicy(
    `class P { n: Integer?, all: Integer* }
    P a { n: 2, all: {2} } P b { n: 4, all: {2, 4} } P c { n: 3, all: {3, 4} } P none {}
    permit P to meet on P when ${atom};`,
    { language: known },
  );
const operatorIn = (atom, known) => policy(atom, known).rules[0].constraint[0].operator;

it.each(
  [
    ["n", "divides", "n"],
    ["n", "=", "n"],
    ["n", "<", "n"],
    ["n", ">=", "n"],
    ["n", "in", "all"],
    ["all", "contains", "n"],
    ["all", "supseteq", "all"],
    ["all", "subseteq", "all"],
    ["all", "intersects", "all"],
  ].flatMap(([a, word, b]) => [word, word === "=" ? "!=" : `not ${word}`].map((each) => [a, each, b])),
)("resource.%s %s subject.%s grants the mirror image", (left, operator, right) => {
  const pairs = (acl, first, second) => Array.from(acl, (grant) => `${grant[first]} ${grant[second]}`).sort();
  const usual = policy(`subject.${left} ${operator} resource.${right}`);
  const expected = pairs(meaningOf(usual.objects, usual.rules), "resource", "subject");
  const { objects, rules } = policy(`resource.${left} ${operator} subject.${right}`);
  expect(expected).not.toEqual([]);
  for (const acl of [meaningOf(objects, rules), new Evaluator(objects).grants(rules)])
    expect(pairs(acl, "subject", "resource")).toEqual(expected);
});

it.each(["oral", "json", "abac_txt"])("is saved as %s and read back", async (format) => {
  const engine = await Engine.create({ plugins: [numbers, sets, negation, plugin(divides)] });
  const atoms = [
    "resource.n divides subject.n",
    "resource.n not divides subject.n",
    "resource.all supseteq subject.all",
  ];
  const data = policy(atoms.join(" and "), engine.language);
  const text = engine.writer(format).writeDataset(data);
  const { path } = workspace({ [`p.${format}`]: text });
  expect((await engine.load([path(`p.${format}`)])).rules).toEqual(data.rules);
  for (const atom of format === "oral" ? atoms : ["converse of divides"]) expect(text).toContain(atom);
});

it("is the declared operator, under negation too", () => {
  const known = Language.oral(numbers, negation, declaring());
  expect(operatorIn("resource.n divides subject.n", known)).toBe("multiple");
  expect(operatorIn("resource.n not divides subject.n", known)).toBe("not-multiple");
  expect(operatorIn("resource.n in subject.all", known)).toBe("contains");
});

it("is derived for a copy of an operator, and hidden from miners", () => {
  const known = Language.oral(
    numbers,
    plugin({ ...oralParts.operators[0], ...divides, spellings: undefined }),
  );
  expect(operatorIn("resource.n divides subject.n", known)).toBe("converse of divides");
  expect(known.operators.filter(({ converseOf }) => converseOf)).toEqual([]);
});

it("describes a misuse in the order in which it was written", () => {
  expect(() => policy("resource.all in subject.n")).toThrow(/"in" needs.*a set of Integer and one Integer/);
  expect(() => policy("resource.n divdes subject.n")).toThrow('did you mean "divides"');
});

const check = (each) =>
  checkPlugin(each, {
    plugins: [numbers],
    runs: 1,
    samples: { Integer: [2, 3, 4], Date: ["2020-01-01", "2021-01-01"] },
  });

it("passes the checks if it is right", () => expect(check(declaring())).resolves.toBeUndefined());

it.each([
  [{ holds: divides.holds }, "must hold for the same values"],
  [{ holdsWithoutValue: true }, "must hold for the same values"],
  [{ constraint: { accepts: () => false } }, "must accept the same paths"],
  [{ converse: undefined }, "names this one"],
  [{ name: "other" }, "names this one"],
])("fails the checks with %o", (changes, message) =>
  expect(check(declaring(changes))).rejects.toThrow(message),
);
