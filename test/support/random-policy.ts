import { randomPolicy } from "@orebac/conformance";
import fc from "fast-check";

export { seededRandom as testRandom } from "@orebac/engine";
export { randomPolicy };

/** Runs `check` on `runs` random policies, the same ones every time; a failure names its seed. */
export function forRandomPolicies(runs, options, check) {
  const property = fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), async (seed) => {
    await check(randomPolicy(seed, options), seed);
  });
  return fc.assert(property, { seed: 1, numRuns: runs });
}
