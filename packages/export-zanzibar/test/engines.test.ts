import { expect, it } from "vitest";
import { masked } from "../../../test/support/masked.js";
import { forMovingPolicies } from "../../../test/support/moving-policy.js";
import { lower } from "../src/lowering/lower.js";
import { writeForOpenFga } from "../src/openfga/export.js";
import { writeForSpiceDb } from "../src/spicedb/export.js";
import { disagreementsOf, language, samples } from "./policies.js";

const RUNS = 10;

it.each([
  ["SpiceDB", writeForSpiceDb],
  ["OpenFGA", writeForOpenFga],
])(
  "%s: the model for one set of objects, with the relationships of another, answers every request as ORAL does",
  async (_, write) => {
    let checked = 0;
    await forMovingPolicies(
      RUNS,
      { awkward: true, size: 2, samples, language },
      async ({ rules, before, after }, seed) => {
        const { types, caveats } = lower({ objects: before, rules });
        const policy = { objects: seed % 2 === 0 ? masked(after, seed) : after, rules };
        const moved = { ...lower(policy), types, caveats };
        if (moved.reach().recursions.some(({ cycle }) => cycle))
          return expect(async () => write(policy, moved)).rejects.toThrow("has a cycle");
        expect(await disagreementsOf(policy, await write(policy, moved))).toEqual([]);
        checked++;
      },
    );
    expect(checked).toBeGreaterThan(RUNS / 2);
  },
);
