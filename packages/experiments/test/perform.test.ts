import { generateDataset } from "@orebac/datasets";
import { Engine } from "@orebac/engine";
import { drift } from "@orebac/metrics";
import { meaningOf } from "@orebac/model";
import { expect, it } from "vitest";
import { perform } from "../src/perform.js";

it("measures the errors of a mined policy on the other object models", async () => {
  const [own, other] = [1, 2].map((seed) => ({ dataset: "emr", size: 1, seed }));
  const aclOf = (source) => {
    const { objects, rules } = generateDataset(source.dataset, source);
    return meaningOf(objects, rules);
  };
  const settings = { algorithm: "greedy" };
  const { rules } = await (await Engine.create(settings)).mine(aclOf(own));
  const errors = drift(rules, aclOf(other));
  // So small a model misleads the miner, and unequal errors show which is which.
  expect(errors.wrongGrants).not.toBe(errors.wrongDenials);
  const { scores, sizes } = await perform({ source: own, siblings: [other], settings, plugins: [] }, []);
  expect(scores).toMatchObject({ ...errors, rules: rules.length });
  expect(sizes.grants).toBe(aclOf(own).size);
});
