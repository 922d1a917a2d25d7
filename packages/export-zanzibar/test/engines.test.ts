import { parsePolicy } from "@orebac/grammar";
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

it("SpiceDB is exact for each operator and its negation, on every pair of small sets, known or not", async () => {
  const values = ["{}", "{a}", "{b}", "{a, b}", "{a, ?}", "?"];
  const singles = ["", ", n: 1", ", n: 2", ", n: ?", ", n: 1", ""];
  const objects = values.map((tags, i) => `P p${i} { tags: ${tags}${singles[i]} }`);
  const atoms = [
    ...["supseteq", "subseteq", "intersects", "="].map((operator) => ["tags", operator, "{a}"]),
    ...["<", ">=", "="].map((operator) => ["n", operator, "2"]),
  ].flatMap(([field, operator, constant]) =>
    [operator, operator === "=" ? "!=" : `not ${operator}`].flatMap((spelling) => [
      `subject.${field} ${spelling} resource.${field}`,
      ...(operator === "supseteq"
        ? []
        : ["subject", "resource"].map((side) => `${side}.${field} ${spelling} ${constant}`)),
    ]),
  );
  const rules = atoms.map((atom, i) => `permit P to a${i} on P when ${atom};`);
  const policy = parsePolicy(
    `class Tag {} class P { tags: Tag*, n: Integer? } Tag a {} Tag b {} ${objects.join(" ")} ${rules.join(" ")}`,
    { language },
  );
  expect(await disagreementsOf(policy, writeForSpiceDb(policy, lower(policy)))).toEqual([]);
});
