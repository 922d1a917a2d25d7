import { generateDataset } from "@orebac/datasets";
import { Evaluator } from "@orebac/evaluator";
import { grantsAmong } from "@orebac/evaluator/internal";
import { expect, it } from "vitest";

it.each(["subject", "resource"])("works out just the grants of some objects as the %s", (end) => {
  const { objects, rules } = generateDataset("healthcare");
  const evaluator = new Evaluator(objects);
  const some = [...objects.all.keys()].filter((object) => object % 3 === 0);
  const expected = [...evaluator.grants(rules)].filter((grant) => grant[end] % 3 === 0);
  expect(expected.length).toBeGreaterThan(0);
  expect([...grantsAmong(evaluator, rules, end, some)]).toEqual(expected);
});
