import { Evaluator } from "@orebac/evaluator";
import { parsePolicy } from "@orebac/grammar";
import { expect, it, vi } from "vitest";
import { Scope } from "../src/sampling/scope.js";

it("judges a body of few pairs without indexing its constraints", () => {
  const { objects, rules } = parsePolicy(`class User {} class Doc { owner: User, editor: User }
    User ann {} User bo {} Doc d1 { owner: ann, editor: bo }
    permit User to read on Doc when subject = resource.owner;
    permit User to read on Doc when subject = resource.editor;`);
  const evaluator = new Evaluator(objects);
  const scope = new Scope(evaluator, evaluator.grants(rules.slice(0, 1)));
  const bodies = rules.map((rule) => evaluator.index(rule));
  const matrix = vi.spyOn(Object.getPrototypeOf(bodies[0].constraint[0]), "matrix");
  const verdicts = bodies.map((body) => scope.isValid(body, [0]));
  const calls = matrix.mock.calls.length;
  matrix.mockRestore();
  expect(verdicts).toEqual([true, false]);
  expect(calls).toBe(0);
});
