import { Evaluator } from "@orebac/evaluator";
import { parsePolicy } from "@orebac/grammar";
import { bundledExtensions } from "@orebac/grammar/extensions";
import { Language, meaningOf, ObjectModel } from "@orebac/model";
import { expect, it, vi } from "vitest";
import { randomPolicy, testRandom } from "../../../test/support/random-policy.js";
import { swept } from "../../../test/support/sweep.js";

// With a low threshold, the index serves graphs that are small enough for the plain evaluator.
const threshold = vi.hoisted(() => ({ perSet: 0 }));
vi.mock("../src/storage/spans.js", async (original) => ({
  ...(await original()),
  isVast: (sets, members) => members > threshold.perSet * sets,
}));

function withUnknowns({ classes, all }, random) {
  const drafts = all.map(({ className, id, fields }) => {
    const unknown = classes.fields(className).flatMap(({ name }) => (random.chance(0.06) ? name : []));
    const known = [...fields].filter(([name, value]) => Array.isArray(value) || !unknown.includes(name));
    return { className, id, fields: known, unknown: unknown.length > 0 ? unknown : undefined };
  });
  return new ObjectModel(classes, drafts);
}

it("gives the plain evaluator's grants from the index, with subclasses, unknowns and every operator", () => {
  const language = Language.oral().with(bundledExtensions);
  let repeating = 0;
  for (let seed = 0; seed < swept(1500); seed++) {
    threshold.perSet = seed % 2;
    const { objects: known, rules } = randomPolicy(seed, { language, size: 12 });
    if (!/[*+]"/.test(JSON.stringify(rules))) continue;
    repeating++;
    const objects = seed % 3 === 0 ? withUnknowns(known, testRandom(seed)) : known;
    const meaning = JSON.stringify([...meaningOf(objects, rules)]);
    for (const options of [{}, { maxMatrixPairs: 0 }])
      expect(JSON.stringify([...new Evaluator(objects, options).grants(rules)]), `seed ${seed}`).toBe(
        meaning,
      );
  }
  expect(repeating).toBeGreaterThan(swept(300));
});

it("leaves the start out of a closure if it is not of the field's class", () => {
  threshold.perSet = 0;
  const { objects, rules } = parsePolicy(
    `class Item { parent: Folder? } class Folder extends Item {}
    Folder top {} Folder sub { parent: top } Item file { parent: sub }
    permit Item to read on Item when subject in resource.parent*;`,
    { language: Language.oral().with(bundledExtensions) },
  );
  expect([...new Evaluator(objects).grants(rules)]).toEqual([...meaningOf(objects, rules)]);
});
