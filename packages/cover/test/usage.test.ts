import { expect, it } from "vitest";
import { isEnoughShown, sharesShown } from "../src/weighing/usage.js";

const tallies = (...shown) => new Map(shown.map((count, i) => [i, { shown: count, given: 40 }]));

it("gives no share of its own to a resource where use is even", () => {
  expect(sharesShown(tallies(19, 22, 20, 17, 23)).size).toBe(0);
});

it("expects little of a quiet resource, and never all of a busy one", () => {
  const shares = sharesShown(tallies(40, 40, 1, 2, 0));
  expect(shares.get(0)).toBe(0.95);
  expect(shares.get(4)).toBeGreaterThan(0);
  expect(shares.get(4)).toBeLessThan(0.05);
});

it("disbelieves a large rule of which too little is shown, but not a small one", () => {
  expect(isEnoughShown({ shown: 120, given: 300 }, 0.6)).toBe(false);
  expect(isEnoughShown({ shown: 4, given: 10 }, 0.6)).toBe(true);
  expect(isEnoughShown({ shown: 300, given: 300 }, 0.6)).toBe(true);
});
