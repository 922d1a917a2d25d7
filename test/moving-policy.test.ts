import { expect, it } from "vitest";
import { forMovingPolicies } from "./support/moving-policy.js";

it("the moving policies that test the exports have each kind of move", async () => {
  const seen = { appears: 0, vanishes: 0, changesClass: 0, fills: 0, empties: 0 };
  await forMovingPolicies(60, { awkward: true, size: 2 }, ({ before, after }) => {
    const { classes } = before;
    const twin = (objects, { className, id }) => objects.all[objects.numberOf(classes.root(className), id)];
    const has = (objects, name) => objects.all.some(({ className }) => className === name);
    seen.appears += after.all.some((object) => !twin(before, object));
    seen.vanishes += before.all.some((object) => !twin(after, object));
    seen.changesClass += before.all.some((one) => (twin(after, one) ?? one).className !== one.className);
    seen.fills += classes.names.some((name) => !has(before, name) && has(after, name));
    seen.empties += classes.names.some((name) => has(before, name) && !has(after, name));
  });
  for (const [move, count] of Object.entries(seen)) expect(count, move).toBeGreaterThan(15);
});
