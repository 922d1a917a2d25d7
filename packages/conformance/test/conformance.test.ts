import { checkPlugin } from "@orebac/conformance";
import { builtinReaders, builtinWriters } from "@orebac/formats";
import { improvementOperators, searchOperators } from "@orebac/genetic-operators";
import { expect, it } from "vitest";
import example from "../../../examples/custom-mutation.mjs";

const again = (operators) => operators.map((operator) => ({ ...operator, replaces: true }));

it.each([
  example,
  {
    name: "the built-ins",
    searchOperators: again(searchOperators),
    improvementOperators: again(improvementOperators),
  },
])("passes $name", (plugin) => expect(checkPlugin(plugin)).resolves.toBeUndefined());

const differs = { name: "differs", holds: (left, right) => left !== right };
const condition = {
  accepts: (path) => path.multiplicity !== "many",
  constant: "single",
  candidates: (values) => values,
};

it.each([
  [
    { operators: [{ ...differs, constraint: { accepts: () => true, whenOverlapping: "only" } }] },
    "`whenOverlapping`",
  ],
  [{ operators: [{ ...differs, condition: { ...condition, selectsMembers: true } }] }, "`selectsMembers`"],
  [{ operators: [{ ...differs, condition: { ...condition, merge: (a) => a } }] }, "`merge`"],
  [{ datatypes: [{ name: "Word", parse: (text) => `${text}!` }] }, "must give the value back"],
  [{ searchOperators: [{ name: "x", mutate: (tree) => tree.toRule() }] }, "trees of the grammar"],
  [
    { searchOperators: [{ name: "x", mutate: (tree) => (Math.random() < 0.5 ? tree : undefined) }] },
    "from `random`",
  ],
])("finds a broken promise (%#)", (contributions, message) =>
  expect(
    checkPlugin(
      { name: "acme", ...contributions },
      { samples: contributions.datatypes && { Word: ["a", "b"] } },
    ),
  ).rejects.toThrow(message),
);

const boom = () => {
  throw new Error("boom");
};

it.each([
  ["miners", { mine: boom }],
  ["simplifications", { simplify: boom }],
  ["ruleQualities", { score: boom }],
  ["policyQualities", { cost: boom }],
  ["searchOperators", { weight: 0, create: () => ({ mutate: boom }) }],
  ["fitnesses", { score: boom }],
  ["initializations", { initialize: boom }],
  ["selections", { select: boom }],
  ["survivals", { survive: boom }],
  ["terminations", { isDone: boom }],
  ["readers", { extensions: [".x"], read: boom }],
  ["writers", { extension: ".x", writeRules: boom, writeDataset: () => "" }],
  ["logReadings", { text: boom }],
  ["exporters", { export: boom }],
])("fails one of the %s that always throws", (point, contribution) =>
  expect(checkPlugin({ name: "acme", [point]: [{ name: "x", ...contribution }] })).rejects.toThrow(
    `${point}:x threw: boom`,
  ),
);

it("fails an export that grants too much", () => {
  const exporters = [{ name: "x", export: () => ({ files: new Map(), open: async () => () => true }) }];
  return expect(checkPlugin({ name: "acme", exporters })).rejects.toThrow("must grant what the rules do");
});

it("passes a sound selection, and a format that reads back", () => {
  const asOurs = (all) => ({ ...all.find(({ name }) => name === "oral"), name: "ours" });
  const plugin = {
    name: "acme",
    selections: [{ name: "best", select: ([best], count) => Array(count).fill(best) }],
    readers: [{ ...asOurs(builtinReaders), extensions: [".ours"] }],
    writers: [{ ...asOurs(builtinWriters), extension: ".ours" }],
  };
  return expect(checkPlugin(plugin, { runs: 2 })).resolves.toBeUndefined();
});
