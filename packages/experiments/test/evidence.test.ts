import { generateDataset } from "@orebac/datasets";
import { meaningOf } from "@orebac/model";
import { expect, it } from "vitest";
import { noisyEvidence, scoreFindings } from "../src/evidence.js";

const { objects, rules } = generateDataset("emr", { size: 4 });
const truth = meaningOf(objects, rules);
const faultless = { precision: 1, recall: 1, jaccard: 1 };

it.each([
  [{ removed: 0.1, movers: 0.1 }, ["excess", "lacking"]],
  [{ wrongValues: 0.1 }, ["excess", "lacking"]],
  [{ unknownValues: 0.1 }, ["undecided"]],
])("gives the true rules full marks under %j", (noise, kinds) => {
  const scores = scoreFindings(rules, noisyEvidence(truth, rules, noise));
  expect(Object.keys(scores)).toEqual(kinds);
  for (const kind of kinds) expect(scores[kind]).toMatchObject(faultless);
});

it("counts the grants of a missed rule as false findings", () => {
  const { excess } = scoreFindings(rules.slice(1), noisyEvidence(truth, rules, { added: 0.1 }));
  expect(excess.found - excess.planted).toBe(truth.size - meaningOf(objects, rules.slice(1)).size);
  expect(excess).toMatchObject({ recall: 1, precision: excess.planted / excess.found });
});

it("scores no findings for wrong values without the true rules", () => {
  expect(scoreFindings(rules, noisyEvidence(truth, [], { wrongValues: 0.1 }))).toBeUndefined();
});
