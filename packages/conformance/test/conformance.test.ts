import { checkPlugin } from "@orebac/conformance";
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
