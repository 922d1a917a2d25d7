import { printDataset } from "@orebac/grammar/printer";
import { expect, it } from "vitest";
import { masked } from "../../../test/support/masked.js";
import { forRandomPolicies } from "../../../test/support/random-policy.js";
import { lower } from "../src/lowering/lower.js";
import { interpret } from "./interpreter.js";
import { disagreements, language, samples } from "./policies.js";

function expectAgreement(dataset, model = lower(dataset)) {
  const lowered = lower(dataset);
  expect([lowered.types, lowered.caveats]).toEqual([model.types, model.caveats]);
  const answer = interpret(model, lowered.relationships());
  const wrong = disagreements(dataset, (request) => {
    const check = lowered.checkOf(request);
    return check !== undefined && answer(check);
  });
  if (wrong.length > 0) expect(wrong, printDataset(dataset)).toEqual([]);
}

it(
  "means what ORAL does on every request of random policies, with and without unknown values",
  () =>
    forRandomPolicies(150, { awkward: true, size: 3, samples, language }, ({ objects, rules }, seed) => {
      const model = lower({ objects, rules });
      expectAgreement({ objects, rules }, model);
      expectAgreement({ objects: masked(objects, seed), rules }, model);
    }),
  100000,
);
