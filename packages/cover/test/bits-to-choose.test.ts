import { expect, it } from "vitest";
import { bitsToChoose } from "../src/escapes/bits-to-choose.js";

const choose = (all, some) => (some === 0n ? 1n : (choose(all - 1n, some - 1n) * all) / some);

it.each([
  [8, 1],
  [200, 63],
  [200, 64],
  [200, 137],
  [900, 450],
])("gives the logarithm of %i choose %i", (all, some) => {
  expect(bitsToChoose(all, some)).toBeCloseTo(Math.log2(Number(choose(BigInt(all), BigInt(some)))), 8);
});
