import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { described } from "./input/described.js";
import { Random } from "./random.js";

/** The generator behind `--seed`. */
export function seededRandom(seed: number): Random {
  if (!Number.isFinite(seed)) throw new TypeError(`a seed must be a number, not ${described(seed)}`);
  const generator = xoroshiro128plus(seed);
  // Near seeds start from near states; a jump parts them.
  generator.jump();
  return new Random(() => (generator.next() >>> 0) / 2 ** 32);
}
